package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UsualCommandsTest {
    /** If one failed, the launcher would quietly save no classes. It removes the files by their common start. */
    @Test
    void allSucceedAndWriteOnlyUnderTheGivenName(@TempDir Path folder) throws IOException {
        assertThat(UsualCommands.run(folder.resolve("classes").toString())).isZero();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("classes.csv", "classes.txt", "classes.toml");
    }
}
