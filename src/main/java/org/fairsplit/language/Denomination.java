package org.fairsplit.language;

import jakarta.persistence.Embeddable;
import java.util.Currency;
import java.util.Optional;

/** What amounts are counted in: an ISO 4217 code, or none for an imported file that names no currency. */
@Embeddable
public record Denomination(String currency, int decimals) {
    /** Empty for an unknown code, and for one without cents or with more than three decimals, such as gold. */
    public static Optional<Denomination> of(String code) {
        return Currency.getAvailableCurrencies().stream()
                .filter(known -> known.getCurrencyCode().equalsIgnoreCase(code))
                .filter(known -> known.getDefaultFractionDigits() >= 0 && known.getDefaultFractionDigits() <= 3)
                .map(known -> new Denomination(known.getCurrencyCode(), known.getDefaultFractionDigits()))
                .findFirst();
    }
}
