package org.fairsplit.cli;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import org.fairsplit.access.Recovery;
import org.fairsplit.cli.storage.DataFolder;
import org.fairsplit.cli.storage.Database;
import org.fairsplit.cli.storage.Environment;
import org.fairsplit.cli.storage.LastStart;
import org.fairsplit.cli.storage.Migrations;
import org.fairsplit.platform.StartRefused;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "recover", description = "Print a one-time link that lets a locked-out administrator back in.")
final class RecoverCommand implements Callable<Integer> {
    @Parameters(paramLabel = "EMAIL", description = "The account, which is created if there is none.")
    private String email;

    @Mixin
    private DataOption data;

    @Override
    public Integer call() throws IOException, SQLException {
        DataFolder folder = data.folder();
        if (Environment.get("FAIRSPLIT_OIDC_URL").isPresent()
                || LastStart.read(folder).filter(LastStart::identityProvider).isPresent()) {
            throw new StartRefused("Staff sign in through Keycloak, so recover does not apply."
                    + " In Keycloak, reset the password or give someone the role fairsplit-administrator.");
        }
        String site = publicUrl(folder);
        try (Database database = Database.visit(folder);
                Connection connection = database.login().connect()) {
            if (Migrations.applied(connection).isEmpty()) {
                throw new StartRefused(
                        "The database is empty. Run serve, which prints the first administrator's link.");
            }
            String link = site + Recovery.adminLink(connection, email);
            System.out.println("To set a new password, open this link within an hour, with the server running:");
            System.out.println(link);
        }
        return 0;
    }

    private static String publicUrl(DataFolder folder) throws IOException {
        String lastUsed = LastStart.read(folder)
                .map(LastStart::publicUrl)
                .orElse("http://" + NetworkOptions.DEFAULT_HOST + ":" + NetworkOptions.DEFAULT_PORT);
        return Environment.get("FAIRSPLIT_PUBLIC_URL").map(PublicUrl::checked).orElse(lastUsed);
    }
}
