package io.lifetest.app;

import io.lifetest.reports.Report;
import io.lifetest.reports.ReportFormat;
import java.io.PrintWriter;

/** Puts a report into a format. */
interface ReportPrinter {
    void print(Report report, ReportFormat format, PrintWriter out);
}
