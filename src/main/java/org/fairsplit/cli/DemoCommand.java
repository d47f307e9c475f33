package org.fairsplit.cli;

import java.io.IOException;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "demo", description = "Run the voting site with made-up elections to try.")
final class DemoCommand implements Callable<Integer> {
    @Mixin
    private NetworkOptions network;

    @Mixin
    private DataOption data;

    @Override
    public Integer call() throws IOException, SQLException {
        return new Server(network.resolve(), data.demoFolder(), /* demo= */ true).run();
    }
}
