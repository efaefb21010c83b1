package dev.ballast.system.platform;

import static dev.ballast.system.platform.SharedServer.api;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.WaitForSelectorState;
import dev.ballast.fixtures.Checkout;
import dev.ballast.gateway.pages.Example;
import dev.ballast.standalone.Examples;
import dev.ballast.standalone.Invocation;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The pages as a newcomer uses them, by keyboard, on the real platform. */
@ExtendWith(SharedServer.class)
class PagesIT {

    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    private static Chromium browser;
    private static Page page;

    @TempDir
    Path folder;

    @BeforeEach
    void open() {
        browser = browser == null ? new Chromium() : browser;
        page = browser.page();
        page.navigate(api().server().toString());
    }

    @AfterAll
    static void close() {
        Optional.ofNullable(browser).ifPresent(Chromium::close);
    }

    @Test
    void aNewcomerRunsAnExampleChoosesAPointChangesAnAssumptionAndCompares() {
        browser.check("start");
        browser.press("Run: Funding and investment together");
        browser.see("Indifference curves");
        String first = page.url();
        browser.check("result");

        hoverOverLastDot();
        page.mouse().down();
        page.mouse().up();
        String chosen = page.locator(".picker select").inputValue(),
                shortfall =
                        page.locator(".picker dl div:has-text('Mean shortfall') dd")
                                .textContent();
        assertThat(chosen).isNotEqualTo("equity=0.6 normal_rate=0.14");
        browser.press("See its whole distribution");
        browser.see("Under " + chosen + ", the chance");
        browser.follow("Compare with another run");
        page.locator("a[href$='" + URI.create(first).getPath().replace("/runs", "") + "']")
                .click();
        assertThat(page.locator("main").innerText()).contains("Two runs side by side", shortfall);

        page.navigate(first);
        browser.follow("Change the assumptions");
        page.getByLabel("Scenarios").first().fill("many");
        browser.press("Run again");
        browser.see("\"many\" is not a number");
        browser.check("assumptions");
        page.getByLabel("Scenarios").first().fill("2000");
        browser.press("Run again");
        browser.see("2,000 scenarios over 15 years");
        browser.follow("Compare with another run");
        browser.check("runs");
        page.locator("a[href$='" + URI.create(first).getPath().replace("/runs", "") + "']")
                .click();
        browser.see("(≈ ");
        browser.check("comparison");
    }

    @Test
    void aLongRunShowsNarrowingEstimatesAndCanBeCancelled() throws IOException {
        page.navigate(api().server() + "/runs/"
                + api().start(api().upload(Examples.CASH_FLOWS, "simulation.scenarios=1e7")
                                .id())
                        .id());
        page.locator("figure tbody tr")
                .nth(16)
                .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.ATTACHED));
        List<Double> errors = page.locator("figure").first().locator("td:last-child").allTextContents().stream()
                .map(text -> Double.valueOf(text.replace("%", "")))
                .toList();
        assertThat(errors.get(errors.size() - 1)).isLessThan(errors.get(0) / 2);
        browser.check("progress");

        browser.press("Cancel the run");
        browser.see("The run was cancelled");
        browser.check("cancelled");
    }

    @Test
    void aFailedUploadIsMendedBesideItsLinesAndItsNamesStayText() throws IOException {
        Path study = Files.writeString(folder.resolve("mine.yaml"), """
                version: 1
                name: "%1$s"
                simulation: { scenarios: 100, years: 2 }
                economy: { model: wilky }
                scheme: { kind: cash_flows, payments: { file: data/payments.csv }, discount: 3%% }
                fund: { opening_assets: 500, investment: { rule: constant_mix, weights: { equity: $equity, cash: rest } } }
                strategies: { list: [{ name: "%1$s", equity: 0 }, { name: "%1$s {b|2}", equity: 1 }] }
                """.formatted(MARKUP));
        Path payments =
                Files.writeString(folder.resolve("payments.csv"), "year,payment\r\n1,100\r\n2,lots\r\n3,300\r\n");
        page.locator("input[type=file]").setInputFiles(new Path[] {study, payments});
        browser.press("Upload and check");
        browser.see("Did you mean \"wilkie\"?");
        browser.see("It is a table of 3 rows");
        browser.check("upload-refused");

        assertThat(page.getByLabel("payments.csv, line 3").inputValue()).isEqualTo("2,lots");
        page.getByLabel("payments.csv, line 3").fill("2,200");
        page.getByLabel("mine.yaml, line 4").fill("economy: { model: wilkie }");
        browser.press("Check again");
        browser.see("Everything reads cleanly");
        browser.check("upload-sound");
        browser.press("Run it");
        browser.see("The efficient frontier");
        hoverOverLastDot();

        assertThat(page.locator(".tip").innerText()).contains(MARKUP);
        assertThat(page.locator("h1").innerText()).isEqualTo(MARKUP);
        assertThat(page.locator("img").count()).isZero();
        browser.check("names");
    }

    @Test
    void aWarningLeadsTheUploadItsResultAndItsWatch() throws IOException {
        Path study = Files.writeString(
                folder.resolve("study.yaml"),
                Files.readString(Examples.MARKET_WATCH).replace("scenarios: 10000", "scenarios: 50"));
        Path members = Files.copy(Examples.MARKET_WATCH.resolveSibling("members.csv"), folder.resolve("members.csv"));
        Path curves = Files.writeString(folder.resolve("curves.csv"), "Point,Nominal (%)\n1,3.8\n2,3.9\n");
        page.locator("input[type=file]").setInputFiles(new Path[] {study, curves, members});
        browser.press("Upload and check");
        assertThat(browser.see("terms in months").innerText()).containsPattern("terms in years\n +columns");
        browser.check("upload-asked");

        Files.writeString(
                curves,
                Files.readString(Examples.MARKET_WATCH.resolveSibling("curves.csv"))
                        .replace("\n", ",north\n")
                        .replaceFirst("north", "Zone"));
        page.locator("input[type=file]").setInputFiles(curves);
        browser.press("Check again");
        browser.see("It can be run");
        assertThat(page.locator("h1 + .warnings").innerText()).contains("Zone", "[unused_column]");
        assertThat(page.locator("main").innerText()).doesNotContain("cleanly");
        browser.check("upload-warned");

        browser.press("Run it");
        browser.see("Watch the market");
        assertThat(page.locator(".warnings").innerText()).contains("Zone");
        browser.check("result-warned");

        browser.press("Watch the market");
        browser.see("Stop watching");
        assertThat(page.locator("h1 + .warnings").innerText()).contains("Zone");
        browser.check("watch-warned");
        browser.press("Stop watching");
        browser.see("This watch was stopped");
        assertThat(api().upload(study).json().path("warnings").findValuesAsText("code"))
                .containsExactly("unused_column");
    }

    @Test
    void anOversizedUploadGetsAPage() throws IOException {
        Path vast = folder.resolve("members.csv");
        try (RandomAccessFile file = new RandomAccessFile(vast.toFile(), "rw")) {
            file.setLength(300_000_000);
        }
        page.locator("input[type=file]").setInputFiles(vast);
        browser.press("Upload and check");

        assertThat(browser.see("limited to 256 MiB").getAttribute("class")).isEqualTo("notice");
        browser.forgive("413");
        browser.check("upload-oversized");
    }

    @Test
    void aWatchUpdatesByItselfAndSaysWhenItCannot() throws IOException {
        String snapshots = Files.readString(Examples.MARKET_WATCH.resolveSibling("snapshots.json"))
                .replace("\"feed\": \"GBP\"", "\"feed\": \"page\"");
        page.navigate(api().server() + "/runs/"
                + api().start(api().upload(Examples.MARKET_WATCH, "watch.feed=page", "simulation.scenarios=200")
                                .id())
                        .id());
        browser.press("Watch the market");
        browser.see("Waiting for the first snapshot");
        browser.check("watch-waiting");

        api().post("/api/v1/market-snapshots", snapshots);
        browser.see("At 16 December 2025");
        browser.see("arrived under a minute ago");
        browser.check("watch");

        page.context().setOffline(true);
        browser.see("Disconnected.");
        page.context().setOffline(false);
        page.waitForCondition(() -> page.locator("#disconnected").isHidden());
        browser.forgive("ERR_INTERNET_DISCONNECTED|htmx:");
        browser.follow("Watches");
        browser.see("funded at 16 December 2025");
        browser.check("watches");
    }

    @Test
    void aFailedRunAndAWrongAddressSayWhatToDo() throws IOException {
        page.navigate(api().server() + "/runs/"
                + api().start(api().upload(Examples.CASH_FLOWS, Examples.EXPLODING)
                                .id())
                        .id());
        browser.see("The run failed.");
        browser.check("failed");

        assertThat(page.navigate(api().server() + "/runs/7").headerValue("Content-Security-Policy"))
                .startsWith("default-src 'none'")
                .doesNotContain("unsafe");
        browser.see("There is no run \"7\"");
        browser.forgive("404");
        browser.check("missing");
    }

    @ParameterizedTest
    @EnumSource
    void everyExamplesReportOpensOffline(Example example) {
        String scenarios = System.getProperty("ballast.screenshots") == null ? "100" : "4000";
        Invocation.of(
                        "run",
                        Checkout.file("examples/" + example.folder() + "/study.yaml"),
                        "--direct",
                        "--set",
                        "simulation.scenarios=" + scenarios,
                        "--out",
                        folder)
                .succeeded();

        page.navigate(folder.resolve("report.html").toUri().toString());

        assertThat(page.locator("canvas").count()).isPositive();
        browser.check("report-" + example.folder());
        browser.print("report-" + example.folder());
    }

    /** The last that the first chart of dots draws. */
    private static void hoverOverLastDot() {
        page.waitForLoadState();
        page.waitForCondition(() -> {
            List<?> point = (List<?>) page.evaluate("""
                () => {
                  const holder = document.querySelector('[data-chart*=DOTS]'), dot = JSON.parse(holder.dataset.chart).series.at(-1).points.at(-1);
                  holder.scrollIntoView({ block: 'center' });
                  const [x, y] = echarts.getInstanceByDom(holder).convertToPixel('grid', [dot.x, dot.y]), box = holder.getBoundingClientRect();
                  return [box.left + x, box.top + y];
                }""");
            page.mouse().move(((Number) point.get(0)).doubleValue(), ((Number) point.get(1)).doubleValue());
            return page.locator(".tip").isVisible();
        });
    }
}
