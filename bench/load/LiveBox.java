package org.fairsplit.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HexFormat;
import java.util.List;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.fairsplit.cli.storage.Login;
import org.fairsplit.platform.Tokens;
import org.fairsplit.platform.TypedCode;

/** Fills and empties the open box behind the application's back, so that every measurement starts from a known size. */
final class LiveBox {
    private static final int CHUNK = 10_000;
    /** Tells the ballots that were put in from those that were cast. */
    private static final String FILLED_AT = "date_trunc('hour', now()) - interval '1 day'";

    private final Site site;
    private final Vote vote;
    private int filled;

    LiveBox(Site site, Vote vote) {
        this.site = site;
        this.vote = vote;
    }

    /** Checks that exactly so many ballots were cast since the last time, and takes them out again. */
    void takeOut(int cast) throws IOException, SQLException {
        assertThat(site.query("select count(*) from live_ballot")).containsExactly(String.valueOf(filled + cast));
        if (filled == 0) {
            site.execute("truncate live_ballot");
        } else {
            site.execute("delete from live_ballot where hour > now() - interval '12 hours'");
            site.execute("vacuum (index_cleanup on) live_ballot");
        }
    }

    /** A ballot for each of these voters, under the key that the application would use: the seal marks them all. */
    void fill(String secret, long firstVoter, int count) throws IOException, SQLException, GeneralSecurityException {
        byte[] salt = HexFormat.of()
                .parseHex(site.query("select encode(salt, 'hex') from election where id = " + vote.id())
                        .get(0));
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256"));
        try (Connection connection = site.connect();
                PreparedStatement insert = connection.prepareStatement("insert into live_ballot select "
                        + vote.budgetId() + ", key, string_to_array(ranking, '-')::integer[], receipt, " + FILLED_AT
                        + ", '' from unnest(?, ?, ?) as ballot (key, ranking, receipt)")) {
            for (int done = 0; done < count; done += CHUNK) {
                int size = Math.min(CHUNK, count - done);
                var keys = new byte[size][];
                var rankings = new String[size];
                var receipts = new String[size];
                for (int i = 0; i < size; i++) {
                    long voter = firstVoter + done + i;
                    keys[i] = key(mac, salt, voter);
                    rankings[i] = Vote.ranking(-voter);
                    receipts[i] = TypedCode.of(Tokens.randomBytes(16), 16);
                }
                insert.setObject(1, keys);
                insert.setObject(2, rankings);
                insert.setObject(3, receipts);
                filled += insert.executeUpdate();
            }
        }
    }

    /** Lets PostgreSQL finish with a bulk load now, and not in the middle of a measurement. */
    void settle(Login own) throws SQLException {
        try (Connection connection = new Login(own.url(), "postgres", own.password()).connect();
                Statement sql = connection.createStatement()) {
            sql.execute("vacuum analyze");
            sql.execute("checkpoint");
        }
    }

    private static byte[] key(Mac mac, byte[] salt, long voter) {
        mac.update("ballot key".getBytes(UTF_8));
        for (byte[] part : List.of(salt, String.valueOf(voter).getBytes(UTF_8))) {
            mac.update(ByteBuffer.allocate(Integer.BYTES).putInt(part.length).array());
            mac.update(part);
        }
        return mac.doFinal();
    }
}
