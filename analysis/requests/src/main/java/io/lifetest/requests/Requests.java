package io.lifetest.requests;

import io.lifetest.data.DataFile;
import io.lifetest.data.DataSet;
import java.nio.file.Path;
import org.apiguardian.api.API;

/** The analyses of data and of laws. Those of planning and of studies are in {@code io.lifetest.simulation}. */
@API(status = API.Status.EXPERIMENTAL)
public final class Requests {
    public static final DataAnalysis<FitResult> FIT = new FitAnalysis();
    public static final DataAnalysis<PredictionResult> PREDICT = new PredictAnalysis();
    public static final DataAnalysis<CompareAnalysis.Result> COMPARE = new CompareAnalysis();
    public static final DataAnalysis<DataSet> CENSOR = new CensorAnalysis();
    public static final Analysis<SampleAnalysis.Result> SAMPLE = new SampleAnalysis();
    public static final Analysis<DistAnalysis.Result> DIST = new DistAnalysis();
    public static final Analysis<CheckAnalysis.Result> CHECK = new CheckAnalysis();

    private Requests() {}

    /** Starts a request to fit a model to a file. */
    public static Request<FitResult> fit(Path file, String model) {
        return FIT.request().with(DataOptions.DATA, DataFile.at(file)).with(FitOptions.MODEL, model);
    }
}
