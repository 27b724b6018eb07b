package org.holopage.testbed.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.util.List;
import org.holopage.testbed.Execution;
import org.holopage.testbed.HostTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The media. Reference values are those of ../shared/reference-values.md, "Photon budget" and "Capacity". */
class MediaTest extends HostTest {
    private static final String UNCODED = "schemes: uncoded\nstop: {frames: 1}\nsweep: {pages: %s}\ncapacity: %s";

    private Execution run(String pages, String capacity) {
        return cli.run(UNCODED.formatted(pages, capacity));
    }

    private Execution runMeasured(String pages, String table) {
        cli.write("medium.csv", table);
        return run(
                pages,
                "{medium: {type: measured, path: medium.csv}}\nchannel: {type: vhm-regions, width: 64,"
                        + " height: 64}");
    }

    @Test
    void thePhotonBudgetGivesTheReferenceAndTradesCapacityForSpeed() {
        String medium =
                "{medium: {type: photon-budget, m_number: 2, read_power_mw: 100, exposure_ms: %s, wavelength_nm: 532,"
                        + " quantum_efficiency: 0.5, read_noise: 20, scatter: 1e-7}}";
        Execution run = run("[250, 500, 1000, 2000, 4000]", medium.formatted(1));
        List<Double> expected = List.of(24.57, 18.23, 11.58, 4.33, -4.01);
        for (int i = 0; i < expected.size(); i++) {
            assertThat(run.numbers("points", "snr_db").get(i)).isCloseTo(expected.get(i), within(0.01));
        }
        JsonObject row = run.list("capacity").get(0);
        assertThat(number(row, "read_gbps")).isCloseTo(1.048576, within(1e-9));
        assertThat(run.json().getAsJsonObject("medium").keySet()).containsExactly("target_ber", "type", "description");

        JsonObject faster = run("1000", medium.formatted(0.1)).list("capacity").get(0);
        assertThat(number(faster, "gbit")).isLessThan(number(row, "gbit"));
        assertThat(Execution.list(row, "by_read_rate"))
                .filteredOn(other -> Math.abs(number(other, "exposure_ms") - 0.1) < 1e-9)
                .extracting(other -> number(other, "gbit"))
                .containsExactly(number(faster, "gbit"));
    }

    @Test
    void theReportOfAPhotonBudgetIsDrawnAgainFromItsFolder() {
        cli.write("study.yaml", UNCODED.formatted(1000, "{medium: photon-budget}"));
        cli.execute("run", "study.yaml", "--out", "out", "--no-figures").succeeded();
        cli.execute("report", "out", "--no-figures").succeeded();
        assertThat(directory.resolve("out/report.html")).content().contains("Capacity against read rate", "M/# is 2 ");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{exponent: 4}", "{medium: power-law, exponent: 4}", "{medium: {type: power-law, exponent: 4}}"})
    void thePowerLawTakesItsKeysInEitherPlace(String capacity) {
        Execution run = run("1000", capacity);
        assertThat(run.numbers("capacity", "gbit").get(0)).isCloseTo(0.705, withinPercentage(0.5));
        assertThat(number(run.json().getAsJsonObject("medium"), "exponent")).isEqualTo(4);
    }

    /** Each table has the reference medium's SNRs, at which uncoded pages reach the target with 451 pages. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "250,18.831\n1000,6.790\n4000,-5.252\n",
                "pages,snr_db\n4000,-5.252\n250,18.831\n1000,6.790",
                "Bench 2\n\nSNR (dB);Holograms\r\n18,831;250\r\n6,790;1.000\r\n−5,252;4.000\r\n",
                ",pages,snr_db\n0,250,18.831\n1,1000,6.790\n2,4000,-5.252\n",
                ",0,1\n0,250,18.831\n1,1000,6.790\n2,4000,-5.252\n",
                "\"pages\" \"snr\"\n\"1\" 250 18.831\n\"2\" 1000 6.790\n\"3\" 4000 -5.252\n",
                "sample\tM\traw_ber\tSNR\nA\t250\t0\t18.831 dB\nA\t1,000\t0.001\t6.790 dB\nB\t4,000\t0.2\t-5.252 dB\n",
                "pages,250,1000,4000\nsnr_db,18.831,6.790,-5.252\n",
                "# pages snr_db\n2.5e+02 1.8831e+01\n1.0e+03 6.79e+00\n4.0e+03 -5.252e+00\n"
            })
    void aMeasuredTableIsReadAsPeopleSaveIt(String table) {
        Execution run = runMeasured("[250, 2000]", table);

        assertThat(run.numbers("capacity", "pages")).containsExactly(451.0);
        assertThat(run.numbers("points", "snr_db").get(1)).isCloseTo(0.769, within(0.001));
        assertThat(run.list("capacity").get(0).get("medium_extrapolated").getAsBoolean())
                .isFalse();
        assertThat(run.json().getAsJsonArray("notes")).isEmpty();
    }

    @Test
    void aMeasuredMediumIsNotExtrapolatedInSilence() {
        cli.write(
                "study.yaml",
                UNCODED.formatted(3000, "{medium: {type: measured, values: [[500, 12.81], [1000, 6.79]]}}"));
        assertThat(cli.execute("run", "study.yaml", "--no-figures").succeeded().out())
                .contains(
                        "uncoded: its 451 pages lie outside what was measured",
                        "so the medium is extrapolated for it",
                        "for the points at 3000 pages",
                        "on an extrapolated medium");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            250,18/500,19            | csv, line 2 | does not fall from 250 pages to 500
            250,18/250,17            | csv, line 2 | given twice
            250,18                   | csv, line 1 | one measurement
            250,18/500,/900,3        | csv, line 2 | one cell
            250,18/500,x/900,3       | csv, line 2 | is not a number. Give
            18.5,250/3.5,900         | csv, line 2 | 3.5 is not a number of pages
            pages,ber/250,0.1/900,0  | csv, line 1 | not an SNR in dB
            1.000;18/2.000;9/4.000;3 | csv, line 1 | between thousands
            """)
    void aFaultyTableIsRefusedAtItsLine(String table, String place, String cause) {
        assertThat(runMeasured("500", table.replace('/', '\n')).refusal()).contains(place, cause);
    }

    @Test
    void aKeyOfThePowerLawIsRefusedBesideAnotherMedium() {
        assertThat(run("500", "{medium: photon-budget, exponent: 4}").refusal())
                .contains("photon-budget has no parameter 'exponent'");
    }
}
