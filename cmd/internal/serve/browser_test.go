package serve

import (
	"flag"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/numlit/numlit/grammar/css"
)

var screenshots = flag.String("screenshots", "", "save the browser's views in this `folder`")

const headlines = ".answer h3 span"

// openPage starts a browser, and a server of the built-in languages.
func openPage(t *testing.T, query string) (c *chromium, address string) {
	t.Helper()
	c = startChromium(t)
	address = start(t, builtIn()).URL + "/"
	t.Cleanup(func() {
		for _, complaint := range c.complaints {
			t.Error(complaint)
		}
	})
	c.emulate(1200, 800, "light")
	c.open(address + query)
	return c, address
}

func TestBrowserFollowsTheFormAndTheAddress(t *testing.T) {
	c, address := openPage(t, "")
	c.act(`[data-text="0755"]`, "click")
	c.awaitTexts(headlines, "755,493,syntax error")
	c.act("#language-c", "click")
	c.awaitTexts(".pieces span span, .pieces small", "0,prefix,755,digits")
	c.await("document.querySelector('.diagram img').naturalWidth > 0", "true")

	c.retype("123._456")
	c.act("#language-rhai", "click")
	c.awaitTexts(".caret", "_")
	c.retype("4294967296")
	c.act("#option-only_i32", "click")
	c.awaitTexts("[aria-current]", "rhai+only_i32")
	const shared = "?text=4294967296&dialect=rhai&option=only_i32"
	c.await("location.search", shared)
	typed := c.evaluate("document.querySelector('main').innerText")

	c.act("#language-json", "click")
	c.await("location.search", "?text=4294967296&dialect=json")
	c.evaluate("history.back()")
	c.awaitTexts("[aria-current]", "rhai+only_i32")
	c.open(address + shared)
	c.await("document.querySelector('main').innerText", typed)

	folder := t.TempDir()
	c.call("Browser.setDownloadBehavior", object{"behavior": "allow", "downloadPath": folder}, nil)
	c.act("#download", "click")
	var source []byte
	for deadline := time.Now().Add(patience); len(source) == 0 && time.Now().Before(deadline); time.Sleep(20 * time.Millisecond) {
		source, _ = os.ReadFile(filepath.Join(folder, "number.go"))
	}
	if !strings.Contains(string(source), "numlit generate -d rhai+only_i32") {
		t.Errorf("the download is %.200q", source)
	}
}

func TestBrowserByKeyboard(t *testing.T) {
	c, _ := openPage(t, "?dialect=yaml")
	const focused = "document.activeElement.id"
	c.await(focused, "text")
	c.press("Tab", "Enter")
	c.awaitTexts(headlines, "755,493,syntax error")

	c.act("#language-rhai", "focus")
	c.press("Enter")
	c.awaitTexts("[aria-current]", "rhai")
	c.await(focused, "language-rhai")

	c.act("#dialect", "focus")
	c.press("Tab", " ")
	c.awaitTexts("[aria-current]", "rhai+only_i32")
	c.await(focused, "option-only_i32")

	c.act("#versus", "focus")
	c.press("ArrowDown")
	c.awaitTexts("th", "Text,rhai+only_i32,ada,Why they differ")
	row := c.evaluate("document.querySelector('td button').textContent")
	c.press("Tab", "Enter")
	c.await("document.title", row+" · numlit")
}

func TestBrowserAddsAStepForEachRunOfKeys(t *testing.T) {
	c, _ := openPage(t, "?text=16%23FF%23&dialect=ada")
	const shown = "[text.value, dialect.value, document.querySelector('[aria-current]').textContent, document.title]"
	c.evaluate("window.before = history.length")
	awaitSteps := func(count, query string) {
		t.Helper()
		c.await("[location.search, history.length - before]", query+","+count)
	}
	c.act("#text", "select")
	c.press("1", "2")
	awaitSteps("1", "?text=12&dialect=ada")
	c.press("3")
	awaitSteps("1", "?text=123&dialect=ada")
	c.press("Enter", "4", "5")
	awaitSteps("2", "?text=12345&dialect=ada")
	c.click("#text")
	c.press("6")
	awaitSteps("3", "?text=123456&dialect=ada")
	c.act("#dialect", "focus")
	c.press("ArrowDown", "ArrowDown")
	awaitSteps("4", "?text=123456&dialect=cpp")
	c.click("#option-lenient")
	awaitSteps("5", "?text=123456&dialect=cpp&option=lenient")

	c.evaluate("history.back()")
	c.await("[document.querySelector(':checked[name]'), "+shown+"]", ",123456,cpp,cpp,123456 · numlit")
	c.evaluate("history.go(-4)")
	c.await(shown, "16#FF#,ada,ada,16#FF# · numlit")
	c.evaluate("history.forward()")
	c.await(shown, "123,ada,ada,123 · numlit")
	c.act("#text", "focus")
	c.act("#text", "select")
	c.press("7")
	awaitSteps("2", "?text=7&dialect=ada")

	// Keys with no pause between them leave the address alone.
	const burst = `[..."89"].map(key => (document.execCommand("insertText", false, key), location.search))`
	if got := c.evaluate(burst); got != "?text=7&dialect=ada,?text=7&dialect=ada" {
		t.Errorf("the addresses are %s", got)
	}
	awaitSteps("2", "?text=789&dialect=ada")
}

func TestBrowserKeepsThePlaceOnAPhone(t *testing.T) {
	c, address := openPage(t, "")
	c.emulate(390, 720, "light")
	c.open(address + "?text=1.5&versus=json")
	place := c.click("#language-rhai")
	c.await("dialect.value == 'rhai' && "+topOf("#value")+" < innerHeight - 100", "true")
	c.evaluate("scrollBy(0, -400)") // to the answers, which an option changes
	c.await(isAt("#option-no_float", c.click("#option-no_float")), "true")
	c.awaitTexts("[aria-current]", "rhai+no_float")
	c.await(isAt("#option-no_float", c.click("#option-no_float")), "true")
	c.evaluate("history.go(-3)")
	c.await("[dialect.value, "+isAt("#language-rhai", place)+"]", "wolf,true")

	const row = "tbody tr:last-child button"
	place = c.click(row)
	c.await("text.value != '1.5' && "+topOf("#text")+" >= 0", "true")
	c.evaluate("history.back()")
	c.await("[text.value, "+isAt(row, place)+"]", "1.5,true")

	const link = "a[href^=diagram]"
	place = c.click(link)
	c.await("location.pathname", "/diagram.svg")
	c.evaluate("history.back()")
	c.await(isAt(link, place), "true")
}

func TestBrowserShowsALargeSyntax(t *testing.T) {
	c, _ := openPage(t, "?dialect=css")
	c.await("(image => [image.width / image.naturalWidth, image.width > image.parentNode.clientWidth])(document.querySelector('.diagram img'))", "1,true")

	c.act(".diagram", "focus")
	c.press("Tab", "Tab", "Enter")
	c.awaitTexts("#copied", "Copied.")
	c.act("#text", "focus")
	c.call("Input.dispatchKeyEvent", object{"type": "keyDown", "commands": []string{"paste"}}, nil)
	c.await("text.value", css.New().Pattern())
}

func TestBrowserShowsTextAsText(t *testing.T) {
	c, _ := openPage(t, "")
	c.retype("1<b id=x>\u202e&lt;")
	c.awaitTexts(".faulty", `1<b id=x>\u202e&lt;`)
	c.awaitTexts("#x", "")
}

func TestBrowserShowsNoStaleAnswer(t *testing.T) {
	c := startChromium(t)
	asked, release, answered := make(chan bool), make(chan bool), make(chan bool)
	server := start(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Query().Get("text") != "1" {
			builtIn().ServeHTTP(w, r)
			return
		}
		close(asked)
		<-release
		builtIn().ServeHTTP(w, r)
		close(answered)
	}))
	c.open(server.URL)
	c.retype("1")
	<-asked
	func() {
		defer close(release)
		c.retype("2")
		c.awaitTexts(headlines, "2")
	}()
	<-answered
	time.Sleep(300 * time.Millisecond) // for the late answer to do its harm
	c.awaitTexts(headlines, "2")

	const state = "[document.querySelector('#answers').checkVisibility(), /far too long/.test(trouble.textContent)]"
	c.retype(strings.Repeat("1", 2*sizeLimit))
	c.await(state, "false,true")
	c.retype("3")
	c.await(state, "true,false")
	server.Close()
	c.retype("4")
	c.await("[document.querySelector('#answers').checkVisibility(), /has stopped/.test(trouble.textContent)]", "false,true")
}

func TestBrowserWaitsForASlowComparison(t *testing.T) {
	c := startChromium(t)
	var isSlow atomic.Bool
	handler := handlerOf(patience, tally("tally", `\|+`, func(string) int64 {
		if isSlow.Swap(false) {
			time.Sleep(2 * comparisonWait)
		}
		return 1
	}))
	isSlow.Store(true)
	c.open(start(t, handler).URL + "?versus=json")
	c.awaitTexts("th", "Text,tally,json,Why they differ")
}

func TestBrowserFitsEveryScreen(t *testing.T) {
	c, address := openPage(t, "")
	views := map[string]string{
		"empty":   "",
		"integer": "?text=0xFFFFFFFF&dialect=java&versus=kotlin",
		"float":   "?text=-6.02e23&dialect=rust",
		"error":   "?text=123._456&dialect=rhai&option=decimal",
		"long":    "?dialect=cpp&versus=json&text=0." + strings.Repeat("123456789", 1000) + "f128",
	}
	backgrounds := map[string]string{"light": "rgb(246, 246, 243)", "dark": "rgb(13, 17, 23)"}
	for name, query := range views {
		c.open(address + query)
		for _, width := range []int{1200, 360} {
			for scheme, background := range backgrounds {
				c.emulate(width, 800, scheme)
				c.await("document.documentElement.scrollWidth", fmt.Sprint(width))
				c.await("getComputedStyle(document.body).backgroundColor", background)
				if *screenshots != "" {
					c.screenshot(filepath.Join(*screenshots, fmt.Sprintf("%s-%d-%s.png", name, width, scheme)), true)
				}
			}
		}
	}
	if *screenshots != "" { // that of the README
		c.emulate(1060, 654, "light")
		c.open(address + "?text=0755&dialect=c")
		c.act("#text", "blur")
		c.screenshot(filepath.Join(*screenshots, "page.png"), false)
	}
}
