package org.fairsplit.access;

import io.quarkus.elytron.security.common.BcryptUtil;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.fairsplit.platform.Tokens;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/** How passwords are judged and stored. */
final class Passwords {
    private static final int MIN_LENGTH = 12;
    private static final int MAX_LENGTH = 200;
    private static final int BCRYPT_COST = 11;
    private static final Pattern PREDICTABLE = Pattern.compile(
            "(?i)(?:passw[o0]rd|fairsplit|qwerty(?:uiop)?|asdf(?:ghjkl)?|abc(?:def)?|admin(?:istrator)?|welcome|letmein|iloveyou|[\\d\\W])*+");

    private Passwords() {}

    static void checkNew(String password, String email, Validation validation) {
        if (password.length() < MIN_LENGTH || password.length() > MAX_LENGTH) {
            validation.reject("password", "account.passwordLength");
        } else if (password.chars().distinct().count() < 5
                || password.equalsIgnoreCase(email)
                || PREDICTABLE.matcher(password).matches()) {
            validation.reject("password", "account.passwordWeak");
        }
    }

    static String hash(String password) {
        return BcryptUtil.bcryptHash(digest(password), BCRYPT_COST);
    }

    /** Takes as long without a stored hash as with one, so the time does not tell which accounts exist. */
    static boolean matches(String password, @Nullable String hash) {
        if (hash == null) {
            hash(password);
            return false;
        }
        return BcryptUtil.matches(digest(password), hash);
    }

    // Bcrypt ignores whatever follows 72 bytes.
    private static String digest(String password) {
        return Tokens.encode(Tokens.sha256(Normalizer.normalize(password, Normalizer.Form.NFKC)));
    }
}
