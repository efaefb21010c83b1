package dev.ballast.system.platform;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ScreenshotCaret;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/** A headless browser that notes whatever a page does wrong. With {@code -Dballast.screenshots=DIR} it saves what it checks. */
final class Chromium implements AutoCloseable {

    private static final int DESK = 1280, PHONE = 375, HEIGHT = 900;

    private final Playwright playwright;
    private final Page page;
    private final List<String> complaints = new CopyOnWriteArrayList<>();

    /** Skips the test if there is none on the PATH, unless it is required. */
    Chromium() {
        Path program = Launched.onPath("chromium", "chromium-browser", "google-chrome");
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        Browser browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(program)
                        .setArgs(List.of("--disable-quic", "--disable-gpu")));
        page = browser.newContext().newPage();
        page.setViewportSize(DESK, HEIGHT);
        page.setDefaultTimeout((double) Launched.PATIENCE.toMillis() / 3);
        page.onPageError(complaints::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                complaints.add(message.text());
            }
        });
        page.onRequest(request -> {
            if (!request.url().matches("(http://127\\.0\\.0\\.1:|file:|data:).*")) {
                complaints.add("Asked for " + request.url());
            }
        });
    }

    Page page() {
        return page;
    }

    void press(String button) {
        page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(button))
                .first()
                .press("Enter");
    }

    void follow(String link) {
        page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(link))
                .first()
                .press("Enter");
    }

    Locator see(String text) {
        Locator found = page.getByText(text)
                .filter(new Locator.FilterOptions().setVisible(true))
                .first();
        found.waitFor();
        return found;
    }

    /** For errors that a test has caused on purpose. */
    void forgive(String pattern) {
        complaints.removeIf(complaint -> complaint.matches("(?s).*(" + pattern + ").*"));
    }

    /** No error in the console, every chart drawn, nothing too wide for a phone, and no serious finding from axe. */
    void check(String name) {
        page.waitForLoadState();
        assertThat(page.evaluate(
                        "[...document.querySelectorAll('[data-chart]')].every(chart => chart.querySelector('canvas'))"))
                .as(name + complaints)
                .isEqualTo(true);
        assertThat(new AxeBuilder(page).setLegacyMode(true).analyze().getViolations())
                .filteredOn(rule -> List.of("serious", "critical").contains(rule.getImpact()))
                .map(rule -> rule.getId() + ": " + rule.getNodes().get(0).getHtml())
                .as(name)
                .isEmpty();
        photograph(name);
        page.setViewportSize(PHONE, HEIGHT);
        page.waitForCondition(
                () -> (int) page.evaluate("document.documentElement.scrollWidth") <= PHONE,
                new Page.WaitForConditionOptions().setTimeout(20_000));
        photograph(name + "-phone");
        page.setViewportSize(DESK, HEIGHT);
        assertThat(complaints).as(name).isEmpty();
    }

    void print(String name) {
        screenshots()
                .ifPresent(folder -> page.pdf(
                        new Page.PdfOptions().setPreferCSSPageSize(true).setPath(folder.resolve(name + ".pdf"))));
    }

    @Override
    public void close() {
        playwright.close();
    }

    private void photograph(String name) {
        // Hiding the caret would add a style, which the pages' policy refuses.
        screenshots()
                .ifPresent(folder -> page.screenshot(new Page.ScreenshotOptions()
                        .setFullPage(true)
                        .setCaret(ScreenshotCaret.INITIAL)
                        .setPath(folder.resolve(name + ".png"))));
    }

    private static Optional<Path> screenshots() {
        return Optional.ofNullable(System.getProperty("ballast.screenshots")).map(Path::of);
    }
}
