package org.kineticising.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kineticising.knime.tests.harness.OurNode.READ_SPIKES;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Scanner;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kineticising.knime.tests.harness.Folders;
import org.kineticising.knime.tests.harness.NodeTests;
import org.kineticising.knime.tests.harness.OurNode;
import org.kineticising.knime.tests.harness.WorkflowNode;

/** Files chosen by URL, from a server of the test's own that gives the same table under every name. */
class RemoteFilesTest extends NodeTests {
    private static final String TABLE = "unit,time\nA,0.25\n";
    private ServerSocket server;

    @BeforeEach
    void listen() throws IOException {
        server = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"));
        new Thread(this::serve).start();
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
    }

    private void serve() {
        while (!server.isClosed()) {
            try (Socket client = server.accept();
                    Scanner request = new Scanner(client.getInputStream(), StandardCharsets.UTF_8);
                    OutputStream answer = client.getOutputStream()) {
                request.findWithinHorizon("\r\n\r\n", 0);
                answer.write(("HTTP/1.0 200 OK\r\n\r\n" + TABLE).getBytes(StandardCharsets.UTF_8));
            } catch (IOException closed) {
                // The test has ended, or the client has hung up.
            }
        }
    }

    private WorkflowNode reading(OurNode reader, String name) throws Exception {
        return readingUrl(reader, "http://127.0.0.1:" + server.getLocalPort() + "/day1/" + name);
    }

    private WorkflowNode readingUrl(OurNode reader, String url) throws Exception {
        return workflow.add(reader)
                .set("file/path/file_system_type", "CUSTOM_URL")
                .edit(settings -> {
                    var location = settings.getNodeSettings("file").getNodeSettings("path");
                    location.addString("file_system_specifier", "10000");
                    location.addString("path", url);
                });
    }

    @ParameterizedTest
    @CsvSource({
        "READ_SPIKES, spike_times.npy",
        "READ_SPIKES, params.py",
        "READ_SPIKES, cluster_group.tsv",
        "READ_SERIES, F.npy",
        "READ_SERIES, iscell.npy"
    })
    void oneFileOfAFolderIsRefusedByName(OurNode reader, String name) throws Exception {
        assertThat(reading(reader, name).failure()).contains('"' + name + '"', "Copy the whole folder");
    }

    @Test
    void aFileThatStandsAloneIsReadUnderItsOwnName() throws Exception {
        assertThat(reading(READ_SPIKES, "A1.csv").sheet(0).numbers("time")).containsExactly(0.25);
        assertThat(reading(READ_SPIKES, "day1.csv").set("timeColumn", "clock").failure())
                .contains("day1.csv");
    }

    @Test
    void theUrlOfALocalFileKeepsItsSiblings() throws Exception {
        Path folder = Folders.scratch("counts");
        for (int hour = 0; hour < 3; hour++) {
            Files.writeString(folder.resolve(hour + "h.txt"), "g1\t" + hour + "\ng2\t7\n__no_feature\t3\n");
        }
        WorkflowNode reader =
                readingUrl(OurNode.READ_SERIES, folder.resolve("0h.txt").toUri().toString());
        assertThat(reader.sheet(0).numbers("time")).containsExactly(0, 1, 2);
    }
}
