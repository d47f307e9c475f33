package org.fairsplit.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs the outside programs that Fairsplit is measured against, with as many connections as the voters have. */
final class Yardsticks {
    private Yardsticks() {}

    /** Answers a second. */
    static double wrk(String url, int seconds, String... headers) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("wrk", "-t1", "-c" + Clients.COUNT, "-d" + seconds + "s"));
        for (String header : headers) {
            command.addAll(List.of("-H", header));
        }
        command.add(url);
        return figure(new ProcessBuilder(command), "Requests/sec: +([\\d.]+)");
    }

    static double figure(ProcessBuilder command, String pattern) throws IOException, InterruptedException {
        Process process = command.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        assertThat(output).doesNotContain("Non-2xx", "Socket errors");
        Matcher figure = Pattern.compile(pattern).matcher(output);
        assertThat(figure.find()).as(output).isTrue();
        return Double.parseDouble(figure.group(1));
    }
}
