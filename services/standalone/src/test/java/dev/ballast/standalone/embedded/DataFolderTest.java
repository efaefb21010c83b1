package dev.ballast.standalone.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFolderTest {
    @TempDir
    Path folder;

    @Test
    void aFolderOfOtherFilesIsLeftAlone() throws IOException {
        Files.writeString(folder.resolve("thesis.docx"), "mine");

        assertThatThrownBy(() -> DataFolder.open(folder)).hasMessageContaining("not Ballast's");
        assertThat(folder.toFile().list()).containsExactly("thesis.docx");
    }

    @Test
    void aFirstStartThatWasCutShortIsBegunAfresh() throws IOException {
        try (DataFolder data = DataFolder.open(folder)) {
            Files.createDirectories(data.postgres().resolve("half-made"));
        }
        try (DataFolder data = DataFolder.open(folder)) {
            assertThat(data.postgres()).doesNotExist();
        }
    }

    @Test
    void onceStartedItsDataIsKeptAndAStaleProcessIdEndsNobody() throws IOException, InterruptedException {
        Process bystander = new ProcessBuilder("cat").start();
        try {
            try (DataFolder data = DataFolder.open(folder)) {
                Files.writeString(
                        Files.createDirectories(data.postgres()).resolve("postmaster.pid"), bystander.pid() + "\n");
                data.markStarted();
            }
            try (DataFolder data = DataFolder.open(folder)) {
                assertThat(data.postgres()).isNotEmptyDirectory();
            }
        } finally {
            bystander.getOutputStream().close();
        }
        assertThat(bystander.waitFor())
                .as("the status of a process that was not signalled")
                .isZero();
    }
}
