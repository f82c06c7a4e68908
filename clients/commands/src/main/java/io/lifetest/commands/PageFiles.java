package io.lifetest.commands;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.output.FileClaims;
import io.lifetest.output.OutputFile;
import io.lifetest.reports.HtmlPage;
import io.lifetest.reports.Report;
import io.lifetest.reports.ReportFormat;
import io.lifetest.requests.OptionValues;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Writes a report as a page, and its plots as files. */
final class PageFiles {
    private final String title;
    private final Optional<OutputFile> page;
    private final Optional<Path> folder;
    private final boolean wantsImages;
    private final FileClaims claims;
    private final Session session;

    /** Checks the options and makes the folder, before any work. */
    PageFiles(String title, OptionValues values, FileClaims claims, Session session) {
        this.title = title;
        this.page = values.find(OutputOptions.REPORT).map(path -> CommandRun.file(path, ReportFormat.HTML));
        this.folder = values.find(OutputOptions.PLOTS);
        this.wantsImages = values.get(OutputOptions.PNG);
        this.claims = claims;
        this.session = session;
        Report.requirePlots(values.all(OutputOptions.PLOT));
        if (wantsImages && folder.isEmpty()) {
            throw InputException.of("Images need a folder for the plots; add ", OutputOptions.PLOTS.named("DIR"), ".");
        }
        try {
            if (folder.isPresent()) {
                Files.createDirectories(folder.get());
            }
        } catch (IOException unwritable) {
            throw new InputException("The folder for plots cannot be made; choose another place.")
                    .in(folder.get().toString());
        }
    }

    void write(Report report) {
        if (page.isPresent() || folder.isPresent()) {
            HtmlPage drawn = report.draw();
            drawn.plotFailures().forEach(why -> session.remark(Message.of("Warning: ", why)));
            page.ifPresent(file -> file.write(out -> drawn.print(out, title, session.invocation())));
            folder.ifPresent(place -> savePlots(drawn, place));
        }
    }

    private void savePlots(HtmlPage drawn, Path place) {
        Map<String, byte[]> files = new TreeMap<>(wantsImages ? drawn.images() : Map.of());
        drawn.plots()
                .forEach(plot -> files.put(plot.fileName(), (plot.markup() + "\n").getBytes(StandardCharsets.UTF_8)));
        files.forEach((name, bytes) -> {
            claims.writes(place.resolve(name));
            new OutputFile(place.resolve(name), List.of(name.substring(name.lastIndexOf('.') + 1)))
                    .writeBytes(out -> out.write(bytes));
        });
    }
}
