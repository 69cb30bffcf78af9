package org.flange.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.flange.presentation.Coordinate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.WheelInput;

/** The viewer in Chromium; run by the profile browser. */
@Tag("browser")
class BrowserTest {
  @TempDir Path directory;
  private ChromeDriver browser;

  @BeforeEach
  void start() {
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(new File("/usr/bin/chromedriver"))
                .build(),
            new ChromeOptions()
                .setBinary("/usr/bin/chromium")
                .addArguments(
                    "--headless=new",
                    "--no-sandbox",
                    "--disable-dev-shm-usage",
                    "--disable-background-networking",
                    "--window-size=1400,950"));
  }

  @AfterEach
  void stop() {
    browser.quit();
  }

  private WebElement element(String id) {
    return browser.findElement(By.id(id));
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    for (int tries = 0; tries < 400 && !condition.getAsBoolean(); tries++) {
      Thread.sleep(50);
    }
    assertThat(condition.getAsBoolean()).isTrue();
  }

  /** The bars that are drawn are those that the command prints for the line that the page names. */
  private void assertBars(String input) {
    List<String> page =
        ((String)
                browser.executeScript(
                    "return [document.getElementById('command'), ...document.querySelectorAll('.bar')].map(e => e.dataset.bar ?? e.textContent).join('\\n')"))
            .lines()
            .toList();
    List<String> printed =
        Run.typed("barcode " + input + " --csv " + page.get(0), directory).out().lines().toList();
    assertThat(page).hasSameSizeAs(printed).hasSizeGreaterThan(1);
    for (int bar = 1; bar < page.size(); bar++) {
      for (int end = 0; end < 2; end++) {
        assertThat(Double.parseDouble(page.get(bar).split(" ", -1)[end]))
            .isCloseTo(
                Coordinate.parse(printed.get(bar).split(",", -1)[end + 1]).doubleValue(),
                within(1e-9));
      }
    }
  }

  @Test
  void theBarsFollowTheLine() throws Exception {
    try (var viewer = new Viewer(Run.example("annulus.txt"), "-H", 1, "--xlabel", "<b>x</b>")) {
      browser.get(viewer.address.toString());
      await(
          () ->
              element("picture").getText().contains("<b>x</b>")
                  && !element("command").getText().isEmpty());
      for (String handle : List.of("second", "first")) {
        String before = element("command").getText();
        new Actions(browser).dragAndDropBy(element(handle), -40, -30).perform();
        await(() -> !element("command").getText().equals(before));
        assertBars("examples/annulus.txt -H 1");
      }
      new Actions(browser).moveToElement(element("overlay"), 20, -120).perform();
      await(() -> element("pointer").getText().startsWith("dimension "));
      new Actions(browser).doubleClick().perform();
      await(() -> element("save").getDomAttribute("href").contains("summand="));
      String picture = element("picture").getText();
      new Actions(browser)
          .scrollFromOrigin(WheelInput.ScrollOrigin.fromElement(element("overlay")), 0, -120)
          .perform();
      element("betti").click();
      await(
          () ->
              element("picture").getText().contains("Betti 0")
                  && !element("picture").getText().equals(picture));
      assertThat(element("error").getText()).isEmpty();
    }
  }

  @Test
  void aSliceCanBeChosen() throws Exception {
    try (var viewer = new Viewer("--ideal", "x^3, y^3, z^2")) {
      browser.get(viewer.address.toString());
      await(() -> element("picture").getText().contains("z = 1"));
      browser.findElement(By.cssSelector("#slice select option[value='2']")).click();
      await(() -> element("picture").getText().contains("x = 1"));
      assertBars("--ideal 'x^3, y^3, z^2'");
    }
  }

  @Test
  void aTypedLineKeepsItsHandlesAndShowsItsBars() throws Exception {
    try (var viewer = new Viewer(Run.example("annulus.txt"), "-H", 1)) {
      browser.get(viewer.address.toString());
      await(
          () ->
              element("picture").getText().contains("\u221e")
                  && !element("command").getText().isEmpty());
      Map.of("point", "0.5, 0", "direction", "0 1")
          .forEach(
              (id, text) -> {
                element(id).clear();
                element(id).sendKeys(text);
              });
      element("direction").submit();
      await(() -> element("command").getText().equals("--point 0.5,0 --direction 0,1"));
      assertBars("examples/annulus.txt -H 1");
      assertThat(browser.findElements(By.cssSelector("#along line"))).isNotEmpty();
      assertThat(element("barcode").getText()).contains("\u221e");
      new Actions(browser).dragAndDropBy(element("second"), -60, 0).perform();
      assertThat(Double.parseDouble(element("second").getDomAttribute("cx")))
          .isCloseTo(Double.parseDouble(element("line").getDomAttribute("x1")), within(0.01));
    }
  }
}
