package io.lifetest.output;

import io.lifetest.api.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The files that one run reads and writes. Whichever is named first, and under whatever name, no output may be an input or
 * another output. Streams may be shared.
 */
public final class FileClaims {
    private final List<Path> inputs = new ArrayList<>();
    private final List<Output> outputs = new ArrayList<>();

    /** The place is where the name's links lead. */
    private record Output(Path name, Path place, boolean holdsAllBelow) {
        boolean covers(Output other) {
            return holdsAllBelow ? other.place.startsWith(place) : other.place.equals(place);
        }

        void requireOtherThan(Path input) {
            if (OutputFile.isSamePlainFile(input, place)) {
                throw refusal("This is an input, and writing would destroy it; choose another name.");
            }
        }

        InputException refusal(String message) {
            return new InputException(message).in(name.toString());
        }
    }

    /**
     * Notes a file that is read.
     *
     * @throws InputException if it is an output
     */
    public void reads(Path input) {
        outputs.forEach(output -> output.requireOtherThan(input));
        inputs.add(input);
    }

    /**
     * Notes a file that is written.
     *
     * @throws InputException if it is an input or another output
     */
    public void writes(Path name) {
        add(new Output(name, OutputFile.followLinks(name), false));
    }

    /** Does the same for a file or a folder, within which no other output may lie. */
    public void writesAllOf(Path name) {
        add(new Output(name, OutputFile.followLinks(name), true));
    }

    private void add(Output output) {
        inputs.forEach(output::requireOtherThan);
        if (Descriptor.named(output.place()).isPresent() || OutputFile.isDeviceOrPipe(output.place())) {
            return;
        }
        for (Output other : outputs) {
            if (other.covers(output) || output.covers(other)) {
                throw other.refusal("Two outputs would go to this place; give each its own.");
            }
        }
        outputs.add(output);
    }
}
