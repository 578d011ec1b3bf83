package org.kineticising.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kineticising.knime.tests.harness.OurNode.BIN;
import static org.kineticising.knime.tests.harness.OurNode.BINARIZE;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.kineticising.knime.tests.harness.NodeTests;
import org.kineticising.knime.tests.harness.Sheet;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.time.duration.DurationCellFactory;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.data.time.localdatetime.LocalDateTimeCellFactory;
import org.knime.core.data.time.localtime.LocalTimeCellFactory;
import org.knime.core.data.time.period.PeriodCellFactory;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeCellFactory;

/** KNIME's own types of date and time. */
class TimeColumnsTest extends NodeTests {
    private static Sheet table(String other, String heading, IntFunction<DataCell> time) {
        DataType[] types = {DoubleCell.TYPE, time.apply(0).getType()};
        Sheet sheet = new Sheet(new DataTableSpec(new String[] {other, heading}, types), new ArrayList<>());
        for (int row = 0; row < 4; row++) {
            sheet.row(other.equals("unit") ? 1 : row * 1.5, time.apply(row));
        }
        return sheet;
    }

    private void assertTimes(IntFunction<DataCell> time, double... expected) throws Exception {
        for (String heading : new String[] {"time", "Date&Time"}) {
            assertThat(feed(table("A", heading, time), BINARIZE).sheet(0).numbers("time"))
                    .containsExactly(expected);
        }
    }

    @Test
    void eachTypeIsATime() throws Exception {
        var evening = LocalDateTime.parse("2026-03-01T22:00");
        assertTimes(row -> LocalDateTimeCellFactory.create(evening.plusHours(row)), 0, 1, 2, 3);
        assertTimes(row -> LocalDateCellFactory.create(LocalDate.of(2024, 2, 27).plusDays(2 * row)), 0, 2, 4, 6);
        assertTimes(row -> LocalTimeCellFactory.create(LocalTime.of(0, 1).plusSeconds(30 * row)), 60, 90, 120, 150);
        assertTimes(row -> DurationCellFactory.create(Duration.ofMinutes(90 * row - 90)), -1.5, 0, 1.5, 3);
        assertTimes(row -> PeriodCellFactory.create(Period.ofDays(row)), 0, 1, 2, 3);
    }

    @Test
    void daylightSavingBendsNoInterval() throws Exception {
        for (String night : new String[] {"2026-03-29T00:30+01:00", "2026-10-25T00:30+02:00"}) {
            var start = ZonedDateTime.parse(night + "[Europe/Berlin]");
            assertTimes(row -> ZonedDateTimeCellFactory.create(start.plusHours(row)), 0, 1, 2, 3);
        }
    }

    @Test
    void spikesMayBeTimedByDurations() throws Exception {
        Sheet spikes = table("unit", "time", row -> DurationCellFactory.create(Duration.ofMillis(200 * row + 50)));
        assertThat(feed(spikes, BIN).set("width", 0.1).sheet(0).numbers("1")).containsExactly(1, -1, 1, -1, 1, -1, 1);
    }
}
