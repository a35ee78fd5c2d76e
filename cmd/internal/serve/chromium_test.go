package serve

import (
	"bufio"
	"context"
	"encoding/json"
	"os"
	"os/exec"
	"testing"
	"time"
)

// patience is long, as a busy machine must not fail a test.
const patience = time.Minute

// object is one of JSON.
type object = map[string]any

// chromium drives one tab by the DevTools protocol, over a pair of pipes.
type chromium struct {
	t        *testing.T
	commands *os.File
	pipe     *os.File
	replies  *bufio.Reader
	session  string
	calls    int
	// complaints are the errors of scripts, of requests and of the security policy.
	complaints []string
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func startChromium(t *testing.T) *chromium {
	t.Helper()
	if os.Getenv("NUMLIT_REAL") == "" {
		t.Skip("set NUMLIT_REAL=1 to test the page in Chromium")
	}
	// Not t.TempDir, which fails a test if one of Chromium's processes is slow to go.
	profile, err := os.MkdirTemp("", "numlit-chromium")
	check(t, err)
	t.Cleanup(func() { _ = os.RemoveAll(profile) })
	args := []string{
		"--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
		"--disable-component-update", "--disable-sync", "--remote-debugging-pipe", "--user-data-dir=" + profile,
	}
	if os.Geteuid() == 0 {
		args = append(args, "--no-sandbox") // it does not start as root otherwise
	}

	theirInput, commands, err := os.Pipe()
	check(t, err)
	defer theirInput.Close()
	replies, theirOutput, err := os.Pipe()
	check(t, err)
	defer theirOutput.Close()
	ctx, stop := context.WithCancel(context.Background())
	t.Cleanup(stop)
	browser := exec.CommandContext(ctx, "chromium", append(args, "about:blank")...)
	browser.ExtraFiles = []*os.File{theirInput, theirOutput}
	browser.Cancel = commands.Close // at which it ends by itself
	browser.WaitDelay = patience
	check(t, browser.Start())
	t.Cleanup(func() {
		stop()
		_ = browser.Wait()
		replies.Close()
	})

	c := &chromium{t: t, commands: commands, pipe: replies, replies: bufio.NewReader(replies)}
	var tab struct{ TargetID, SessionID string }
	c.call("Target.createTarget", object{"url": "about:blank"}, &tab)
	c.call("Target.attachToTarget", object{"targetId": tab.TargetID, "flatten": true}, &tab)
	c.session = tab.SessionID
	c.call("Log.enable", nil, nil)
	c.call("Runtime.enable", nil, nil)
	c.call("Emulation.setFocusEmulationEnabled", object{"enabled": true}, nil)
	return c
}

// call puts the method's result into result, unless that is nil.
func (c *chromium) call(method string, params object, result any) {
	c.t.Helper()
	if failure := c.try(method, params, result); failure != "" {
		c.t.Fatalf("%s: %s", method, failure)
	}
}

func (c *chromium) try(method string, params object, result any) (failure string) {
	c.t.Helper()
	c.calls++
	command, err := json.Marshal(struct {
		ID      int    `json:"id"`
		Session string `json:"sessionId,omitempty"`
		Method  string `json:"method"`
		Params  object `json:"params,omitempty"`
	}{c.calls, c.session, method, params})
	check(c.t, err)
	_, err = c.commands.Write(append(command, 0))
	check(c.t, err)
	check(c.t, c.pipe.SetReadDeadline(time.Now().Add(patience)))
	for {
		message, err := c.replies.ReadBytes(0)
		check(c.t, err)
		var reply struct {
			ID            int
			Method        string
			Result, Error json.RawMessage
			Params        struct{ Entry struct{ Level string } }
		}
		check(c.t, json.Unmarshal(message[:len(message)-1], &reply))
		if reply.Method == "Runtime.exceptionThrown" || reply.Params.Entry.Level == "error" {
			c.complaints = append(c.complaints, string(message))
		}
		if reply.ID != c.calls {
			continue
		}
		if reply.Error == nil && result != nil {
			check(c.t, json.Unmarshal(reply.Result, result))
		}
		return string(reply.Error)
	}
}

// evaluate returns an expression's value as a string, or else why it has none.
func (c *chromium) evaluate(expression string) string {
	c.t.Helper()
	var reply struct {
		Result struct{ Value, Description string }
	}
	failure := c.try("Runtime.evaluate", object{"expression": "String(" + expression + ")"}, &reply)
	return failure + reply.Result.Value + reply.Result.Description
}

// await waits until the page is at rest and an expression has the wanted value.
func (c *chromium) await(expression, want string) {
	c.t.Helper()
	const isBusy = `document.readyState != "complete" || document.querySelector("[aria-busy], #pending")`
	deadline := time.Now().Add(patience / 3)
	for {
		got := c.evaluate(isBusy + ` ? "busy" : ` + expression)
		if got == want {
			return
		}
		if time.Now().After(deadline) {
			c.t.Fatalf("%s is %.500q, want %q", expression, got, want)
		}
		time.Sleep(20 * time.Millisecond)
	}
}

// awaitTexts is await for the texts of all that a selector finds, with a comma between.
func (c *chromium) awaitTexts(selector, want string) {
	c.t.Helper()
	c.await("[...document.querySelectorAll(`"+selector+"`)].map(e => e.textContent)", want)
}

func (c *chromium) open(address string) {
	c.t.Helper()
	c.evaluate("window.isOld = true")
	c.call("Page.navigate", object{"url": address}, nil)
	c.await("window.isOld", "undefined")
}

func (c *chromium) act(selector, method string) {
	c.t.Helper()
	if failure := c.evaluate("document.querySelector(`" + selector + "`)." + method + "()"); failure != "undefined" {
		c.t.Fatalf("%s of %s: %s", method, selector, failure)
	}
}

// topOf is the expression for how far an element is from the top of the screen.
func topOf(selector string) string {
	return "Math.round(document.querySelector(`" + selector + "`).getBoundingClientRect().top)"
}

// isAt is the expression for whether an element has a top. A page scrolls by whole pixels,
// while its layout has fractions, so it may be one away.
func isAt(selector, top string) string {
	return "Math.abs(" + topOf(selector) + " - (" + top + ")) <= 1"
}

// click clicks with the mouse, after scrolling if it must. It returns the element's top then.
func (c *chromium) click(selector string) (top string) {
	c.t.Helper()
	c.act(selector, "scrollIntoViewIfNeeded")
	top = c.evaluate(topOf(selector))
	var box struct{ X, Y, Width, Height float64 }
	check(c.t, json.Unmarshal([]byte(c.evaluate("JSON.stringify(document.querySelector(`"+selector+"`).getBoundingClientRect())")), &box))
	for _, event := range []string{"mousePressed", "mouseReleased"} {
		c.call("Input.dispatchMouseEvent", object{"type": event, "x": box.X + box.Width/2, "y": box.Y + box.Height/2, "button": "left", "clickCount": 1}, nil)
	}
	return top
}

// retype puts another text into the field.
func (c *chromium) retype(text string) {
	c.t.Helper()
	c.act("#text", "focus")
	c.act("#text", "select")
	c.call("Input.insertText", object{"text": text}, nil)
}

// press presses and releases keys.
func (c *chromium) press(keys ...string) {
	c.t.Helper()
	for _, key := range keys {
		code := map[string]int{"Tab": 9, "Enter": 13, " ": 32, "ArrowDown": 40}[key]
		text := map[string]string{"Enter": "\r"}[key]
		if len(key) == 1 {
			text = key
		}
		c.call("Input.dispatchKeyEvent", object{"type": "keyDown", "key": key, "windowsVirtualKeyCode": code, "text": text}, nil)
		c.call("Input.dispatchKeyEvent", object{"type": "keyUp", "key": key, "windowsVirtualKeyCode": code}, nil)
	}
}

// emulate sets the size of the screen, and "light" or "dark".
func (c *chromium) emulate(width, height int, scheme string) {
	c.t.Helper()
	c.call("Emulation.setDeviceMetricsOverride", object{"width": width, "height": height, "deviceScaleFactor": 1, "mobile": false}, nil)
	c.call("Emulation.setScrollbarsHidden", object{"hidden": true}, nil)
	c.call("Emulation.setEmulatedMedia", object{"features": []object{{"name": "prefers-color-scheme", "value": scheme}}}, nil)
}

func (c *chromium) screenshot(path string, isWholePage bool) {
	c.t.Helper()
	var picture struct{ Data []byte }
	c.call("Page.captureScreenshot", object{"captureBeyondViewport": isWholePage}, &picture)
	check(c.t, os.WriteFile(path, picture.Data, 0o644))
}
