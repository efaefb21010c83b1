package dev.ballast.standalone.embedded;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;

/** Ports on loopback. */
public final class Ports {
    public static final String LOOPBACK = "127.0.0.1";

    private Ports() {}

    /** Different ports that are free now. They are all held together, so that none is given twice. */
    public static List<Integer> free(int count) throws IOException {
        if (count == 0) {
            return new ArrayList<>();
        }
        try (ServerSocket socket = open(0)) {
            List<Integer> ports = free(count - 1);
            ports.add(socket.getLocalPort());
            return ports;
        }
    }

    public static boolean isFree(int port) {
        try (ServerSocket unused = open(port)) {
            return true;
        } catch (IOException taken) {
            return false;
        }
    }

    private static ServerSocket open(int port) throws IOException {
        return new ServerSocket(port, 1, InetAddress.getAllByName(LOOPBACK)[0]);
    }
}
