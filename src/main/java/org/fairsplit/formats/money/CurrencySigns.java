package org.fairsplit.formats.money;

import java.util.Currency;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What may stand beside an amount. The list is closed, so that "12k" or "1.5 million" is never read as 12 or 1.5. */
public final class CurrencySigns {
    private static final Pattern SYMBOL = Pattern.compile(
            "\\p{Sc}|(?:us|ca|c|au|a|nz|hk|s|sg|r|mx|ar|cl|col|nt|rd)\\$" + "|\\$(?:us|ca|au|u)|(?:cn|jp)[¥￥]|e£");
    private static final Set<String> WORDS = Set.of(("zł zl złotych złote złoty kr dkr nkr skr kč kc ft lei leu лв"
                    + " грн руб дин din kn fr sfr rs rp rm r s/ bs tl dh dhs da dt kd ksh fcfa cfa euro euros dollar"
                    + " dollars dólares pesos pounds francs reais 円 元 원 دإ رس جم دك دب دا دت دم دج دع دل رق رع لل"
                    + " درهم ريال دينار جنيه ليرة دولار يورو")
            .split(" "));

    private static final Set<String> THOUSANDTHS = Set.of("kd dt دك دب دا دت دع دل رع دينار".split(" "));

    private CurrencySigns() {}

    public static boolean isSign(String text) {
        String sign = text.replace(".", "").replace(" ", "").toLowerCase(Locale.ROOT);
        if (sign.isEmpty()) {
            return false;
        }
        return WORDS.contains(sign) || SYMBOL.matcher(sign).matches() || isCode(sign);
    }

    /** Two where there is no currency, or it has no minor unit defined. */
    public static int decimals(@Nullable String code) {
        int decimals = code != null && isCode(code)
                ? Currency.getInstance(code.toUpperCase(Locale.ROOT)).getDefaultFractionDigits()
                : -1;
        return decimals < 0 || decimals > 3 ? 2 : decimals;
    }

    public static boolean isCode(String sign) {
        try {
            Currency.getInstance(sign.toUpperCase(Locale.ROOT));
            return true;
        } catch (IllegalArgumentException unknown) {
            return false;
        }
    }

    /** Whether a sign without its points stands for a dinar or another currency that is counted in thousandths. */
    static boolean hasThreeDecimals(String sign) {
        return THOUSANDTHS.contains(sign.toLowerCase(Locale.ROOT)) || decimals(sign) == 3;
    }
}
