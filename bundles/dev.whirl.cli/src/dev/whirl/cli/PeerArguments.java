package dev.whirl.cli;

import static java.util.Objects.requireNonNull;

import dev.whirl.emulation.transport.Peer;
import dev.whirl.emulation.transport.Peers;
import dev.whirl.input.Analysis;
import dev.whirl.input.SolverInput;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that put an outside controller in an emulation's loop. Only the command line can start a program. */
final class PeerArguments {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|\\S+");
    private static final Pattern ADDRESS = Pattern.compile("(?:\\[?(.+?)]?:)?(\\d{1,5})");

    @Option(
            names = "--controller",
            paramLabel = "COMMAND",
            description =
                    "Starts this program as each emulation's controller, and talks to it on its standard streams.")
    private @Nullable String command;

    @Option(
            names = "--listen",
            paramLabel = "[HOST:]PORT",
            description = "Waits for each emulation's controller to connect. Without a host, only from this machine.")
    private @Nullable String address;

    @Option(
            names = "--real-time",
            description = "Paces the samples to the clock, and counts the answers that come late.")
    private boolean paced;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "How long the controller may take to connect or to answer. The default is 10.")
    private double timeout = 10;

    /** The peer, or null if none is asked for. */
    @Nullable
    Peer peer(SolverInput input, PrintWriter err) {
        if (command == null && address == null) {
            if (paced) {
                throw new UserError("--real-time needs --controller or --listen");
            }
            return null;
        }
        if (command != null && address != null) {
            throw new UserError("give --controller or --listen, not both");
        }
        if (input.analyses().stream().noneMatch(Analysis.Emulation.class::isInstance)) {
            throw new UserError("an outside controller needs an emulation to run in, and there is none");
        }
        if (!(timeout >= 0.01 && timeout <= 86_400)) {
            throw new UserError("--timeout must be from 0.01 to 86400 seconds");
        }
        Duration patience = Duration.ofMillis(Math.round(1000 * timeout));
        if (command != null) {
            List<String> words = WORD.matcher(command)
                    .results()
                    .map(word -> word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 0))
                    .toList();
            if (words.isEmpty()) {
                throw new UserError("--controller names no program");
            }
            return Peers.process(words, patience, paced);
        }
        Matcher parts = ADDRESS.matcher(requireNonNull(address));
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > 65_535) {
            throw new UserError("--listen takes a port from 0 to 65535, or HOST:PORT, not '" + address + "'");
        }
        int port = Integer.parseInt(parts.group(2));
        return Peers.socket(
                parts.group(1) == null
                        ? new InetSocketAddress(InetAddress.getLoopbackAddress(), port)
                        : new InetSocketAddress(parts.group(1), port),
                patience,
                paced,
                open -> err.println("whirl: waiting for the controller on "
                        + open.getAddress().getHostAddress() + ":" + open.getPort()));
    }
}
