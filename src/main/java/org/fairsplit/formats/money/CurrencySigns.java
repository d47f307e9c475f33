package org.fairsplit.formats.money;

import com.ibm.icu.util.ULocale;
import java.text.Normalizer;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What may stand beside an amount. The list is closed, so that "12k" or "1.5 million" is never read as 12 or 1.5. */
public final class CurrencySigns {
    private static final Pattern SYMBOL = Pattern.compile(
            "\\p{Sc}|(?:us|ca|c|au|a|nz|hk|s|sg|r|mx|ar|cl|col|nt|rd)\\$" + "|\\$(?:us|ca|au|u)|(?:cn|jp)[¥￥]|e£");
    /** Each line has signs, and the currencies that they stand for. */
    private static final Map<String, List<String>> WORDS = table("""
            zł zl złotych złote złoty: PLN
            kr: DKK NOK SEK ISK
            dkr: DKK
            nkr: NOK
            skr: SEK
            kč kc: CZK
            ft: HUF
            lei leu: RON MDL
            лв: BGN
            грн: UAH
            руб: RUB BYN
            дин din: RSD
            kn: HRK
            fr francs: CHF XOF XAF XPF CDF RWF BIF DJF GNF KMF
            sfr: CHF
            rs: INR PKR LKR NPR MUR SCR
            rp: IDR
            rm: MYR
            r: ZAR
            s/: PEN
            bs: BOB VES
            tl: TRY
            dh dhs درهم: AED MAD
            da دج: DZD
            dt دت: TND
            kd دك: KWD
            ksh: KES
            fcfa cfa: XOF XAF
            euro euros يورو: EUR
            dollar dollars dólares دولار: USD CAD AUD NZD HKD SGD TWD
            pesos: MXN ARS CLP COP UYU DOP CUP PHP
            pounds: GBP EGP
            reais: BRL
            col$: COP
            nt$: TWD
            rd$: DOP
            円: JPY
            元: CNY TWD HKD
            원: KRW
            دإ: AED
            رس: SAR
            جم جنيه: EGP SDG
            دب: BHD
            دا: JOD AED
            دم: MAD
            دع: IQD
            دل: LYD
            رق: QAR
            رع: OMR
            لل ليرة: LBP SYP TRY
            ريال: SAR QAR OMR YER IRR
            دينار: KWD BHD JOD TND DZD IQD LYD""");

    private static final Set<String> THOUSANDTHS = Set.of("kd dt دك دب دا دت دع دل رع دينار".split(" "));

    private CurrencySigns() {}

    public static boolean isSign(String text) {
        String sign = plain(text);
        if (sign.isEmpty()) {
            return false;
        }
        return WORDS.containsKey(sign) || SYMBOL.matcher(sign).matches() || isCode(sign);
    }

    /** Whether a sign can stand for the currency with this code, as $ can for CAD. */
    public static boolean fits(String text, String code) {
        String sign = plain(text).replaceFirst("^\\$(\\p{L}+)$", "$1\\$");
        if (sign.equalsIgnoreCase(code) || WORDS.getOrDefault(sign, List.of()).contains(code)) {
            return true;
        }
        String symbol = plain(com.ibm.icu.util.Currency.getInstance(code)
                .getName(ULocale.ENGLISH, com.ibm.icu.util.Currency.NARROW_SYMBOL_NAME, null));
        // Letters before a symbol start the currency's code, as in US$.
        String letters = sign.replaceFirst("\\p{Sc}$", "");
        return sign.equals(symbol)
                || (symbol.endsWith(sign.substring(letters.length()))
                        && !letters.equals(sign)
                        && code.toLowerCase(Locale.ROOT).startsWith(letters));
    }

    private static String plain(String sign) {
        return Normalizer.normalize(sign, Normalizer.Form.NFKC)
                .replace(".", "")
                .replace(" ", "")
                .toLowerCase(Locale.ROOT);
    }

    private static Map<String, List<String>> table(String lines) {
        Map<String, List<String>> codes = new HashMap<>();
        lines.lines()
                .map(line -> line.split(": ", 2))
                .forEach(line ->
                        Stream.of(line[0].split(" ")).forEach(sign -> codes.put(sign, List.of(line[1].split(" ")))));
        return codes;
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
