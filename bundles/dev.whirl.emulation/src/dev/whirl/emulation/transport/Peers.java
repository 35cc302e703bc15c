package dev.whirl.emulation.transport;

import dev.whirl.input.DisplayUnits;
import dev.whirl.numerics.SolverException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Controllers in other processes. Each emulation starts or accepts one of its own. */
public final class Peers {
    private Peers() {}

    /** A program that speaks on its standard streams. No shell comes between, and its standard error is the user's. */
    public static Peer process(List<String> command, Duration patience, boolean paced) {
        return program -> {
            Process process;
            try {
                process = new ProcessBuilder(command)
                        .redirectError(ProcessBuilder.Redirect.INHERIT)
                        .start();
            } catch (IOException e) {
                throw new SolverException("the outside controller '" + command.get(0) + "' cannot be started: "
                        + String.valueOf(
                                        e.getCause() == null
                                                ? e.getMessage()
                                                : e.getCause().getMessage())
                                .replaceFirst("^error=\\d+, ", ""));
            }
            Runnable kill = () -> {
                List<ProcessHandle> children = process.descendants().toList();
                process.toHandle().destroyForcibly();
                children.forEach(ProcessHandle::destroyForcibly);
            };
            return new StreamConnection(
                    program,
                    process.getInputStream(),
                    process.getOutputStream(),
                    kill,
                    () -> ending(process),
                    patience,
                    paced);
        };
    }

    private static String ending(Process process) {
        try {
            return process.waitFor(500, TimeUnit.MILLISECONDS)
                    ? "ended with status " + process.exitValue()
                    : "closed its streams";
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return "was interrupted";
        }
    }

    /** A program that connects to an address. The listener is told that address, with its port, once it is open. */
    public static Peer socket(
            InetSocketAddress address, Duration patience, boolean paced, Consumer<InetSocketAddress> listener) {
        return program -> {
            try (ServerSocket server = new ServerSocket()) {
                server.bind(address, 1);
                server.setSoTimeout((int) patience.toMillis());
                listener.accept(new InetSocketAddress(server.getInetAddress(), server.getLocalPort()));
                Socket socket = server.accept();
                socket.setTcpNoDelay(true);
                return new StreamConnection(
                        program,
                        socket.getInputStream(),
                        socket.getOutputStream(),
                        () -> close(socket),
                        () -> "closed the connection",
                        patience,
                        paced);
            } catch (SocketTimeoutException e) {
                throw new SolverException("no outside controller connected within "
                        + DisplayUnits.number(patience.toMillis() / 1e3, 4) + " s");
            } catch (IOException e) {
                throw new SolverException("cannot listen on " + address.getHostString() + ":" + address.getPort() + ": "
                        + e.getMessage());
            }
        };
    }

    private static void close(Socket socket) {
        try {
            socket.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
