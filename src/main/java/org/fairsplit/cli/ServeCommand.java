package org.fairsplit.cli;

import java.io.IOException;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "serve", description = "Run the voting site.")
final class ServeCommand implements Callable<Integer> {
    @Mixin
    private NetworkOptions network;

    @Mixin
    private DataOption data;

    @Override
    public Integer call() throws IOException, SQLException {
        return new Server(network.resolve(), data.folder(), /* demo= */ false).run();
    }
}
