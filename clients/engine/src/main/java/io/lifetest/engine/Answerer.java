package io.lifetest.engine;

import com.fasterxml.jackson.databind.JsonNode;
import io.lifetest.api.InputException;
import io.lifetest.api.Monitor;
import io.lifetest.api.Spelling;
import io.lifetest.commands.Command;
import io.lifetest.commands.ExitStatus;
import io.lifetest.commands.Failure;
import io.lifetest.commands.OutputOptions;
import io.lifetest.commands.Plugins;
import io.lifetest.commands.Session;
import io.lifetest.reports.Report;
import io.lifetest.reports.ReportFormat;
import io.lifetest.requests.OptionValues;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/** Makes the reply to one request at a time. */
final class Answerer {
    private static final List<String> KEYS = List.of(
            "id", "command", "arguments", "options", "tables", "document", "views", "handle", "inputs", "spelling");

    private final RecentReports recent = new RecentReports();
    private final Engine.Setup setup;
    private final Replies replies;
    private Plugins plugins;

    /** Keeps the report for the reply. */
    private record Recipient(Spelling spelling, Monitor monitor, LongSupplier seeds, List<Report> shown)
            implements Session {
        @Override
        public boolean show(Report report, ReportFormat format) {
            return shown.add(report);
        }

        @Override
        public long newSeed() {
            return seeds.getAsLong();
        }
    }

    Answerer(Engine.Setup setup, Replies replies) {
        this.setup = setup;
        this.replies = replies;
        this.plugins = new Plugins(setup.plugins());
    }

    String answer(JsonNode request, JsonNode id) {
        Spelling spelling = setup.spelling();
        try {
            for (String key : Fields.members(request, "the whole").keySet()) {
                if (!KEYS.contains(key)) {
                    throw InputException.unknown("key of a request", key, KEYS);
                }
            }
            spelling = request.has("spelling")
                    ? ClientSpelling.named(Fields.text(request.path("spelling"), "spelling"))
                    : spelling;
            Views views = new Views(request.path("views"));
            return request.has("handle")
                    ? viewAgain(Fields.text(request.path("handle"), "handle"), id, views)
                    : run(request, id, spelling, views);
        } catch (RuntimeException | Error thrown) {
            return refuse(id, thrown, spelling);
        }
    }

    String refuse(JsonNode id, Throwable thrown, Spelling spelling) {
        Failure failure = Failure.of(thrown, plugins);
        if (failure.wantsTrace()) {
            thrown.printStackTrace(setup.log());
        }
        return replies.line("error", id, reply -> {
            reply.writeNumberField("status", failure.status());
            reply.writeStringField("message", failure.text().spelled(spelling));
            Descriptions.writeRemedies(failure.text(), reply);
            Descriptions.writePlace(failure.place(), reply);
        });
    }

    private String viewAgain(String handle, JsonNode id, Views views) {
        return recent.find(handle)
                .map(report -> replies.line("result", id, reply -> views.write(report, reply)))
                .orElseGet(() -> replies.line("forgotten", id, reply -> {}));
    }

    private String run(JsonNode request, JsonNode id, Spelling spelling, Views views) {
        String name = Fields.text(request.path("command"), "command");
        Command command = setup.commands()
                .find(name)
                .orElseThrow(() ->
                        InputException.unknown("command", name, setup.commands().names()));
        if (request.path("options").path(RequestValues.HELP).asBoolean()) {
            return replies.line(
                    "result", id, reply -> Descriptions.writeHelp(command, spelling, plugins.catalog(), reply));
        }
        OptionValues values = RequestValues.of(request, command);
        RequestFiles files = RequestFiles.of(command, values, request.path("inputs"));
        plugins = plugins.orOf(Stream.concat(setup.plugins().stream(), values.all(OutputOptions.PLUGINS).stream())
                .toList());
        Recipient recipient = new Recipient(spelling, replies.progress(id), setup.newSeeds(), new ArrayList<>());
        boolean hasResult = command.run(values, plugins, recipient);
        Report report = recipient.shown().get(0);
        return replies.line("result", id, reply -> {
            reply.writeNumberField("status", hasResult ? ExitStatus.RESULT : ExitStatus.NO_RESULT);
            files.write(reply);
            reply.writeStringField("handle", recent.keep(report));
            reply.writePOJOField("tableKeys", report.tableKeys());
            reply.writeFieldName("result");
            reply.writeRawValue(report.asJsonLine());
            views.write(report, reply);
        });
    }
}
