package io.lifetest.app.plot;

import io.lifetest.api.Text;
import java.text.DecimalFormat;
import java.text.FieldPosition;

/** Labels ticks as the reports write numbers, in every locale. */
final class ShortNumbers extends DecimalFormat {
    private static final long serialVersionUID = 1;

    @Override
    public StringBuffer format(double number, StringBuffer text, FieldPosition position) {
        return text.append(Text.number(number, 8));
    }

    @Override
    public StringBuffer format(long number, StringBuffer text, FieldPosition position) {
        return format((double) number, text, position);
    }
}
