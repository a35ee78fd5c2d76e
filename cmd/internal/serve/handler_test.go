package serve

import (
	"html"
	"io"
	"math/big"
	"net/http"
	"net/http/httptest"
	"net/url"
	"regexp"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/cmd/internal/examples"
	"github.com/numlit/numlit/cmd/internal/gofile"
	"github.com/numlit/numlit/cmd/internal/languages"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/rust"
	"github.com/numlit/numlit/grammar/toml"
)

var builtIn = sync.OnceValue(func() http.Handler { return handlerOf(patience) })

func handlerOf(limit time.Duration, users ...languages.Language) http.Handler {
	catalog, err := languages.NewCatalog(users)
	if err != nil {
		panic(err)
	}
	return newHandler(catalog, loopback, limit)
}

// start runs a server with the command's settings, on a free port of loopback.
func start(t *testing.T, handler http.Handler) *httptest.Server {
	server := httptest.NewUnstartedServer(nil)
	server.Config = newServer(handler)
	server.Start()
	t.Cleanup(server.Close)
	return server
}

// get asks a handler directly.
func get(handler http.Handler, path string) *httptest.ResponseRecorder {
	reply := httptest.NewRecorder()
	handler.ServeHTTP(reply, httptest.NewRequest(http.MethodGet, "http://localhost"+path, nil))
	return reply
}

func isPending(reply *httptest.ResponseRecorder) bool {
	return strings.Contains(reply.Body.String(), `id="pending"`)
}

var tag = regexp.MustCompile(`<[^>]*>`)

// wantText looks for phrases, in order, in what a person would read of a reply.
func wantText(t *testing.T, handler http.Handler, path string, status int, phrases ...string) {
	t.Helper()
	reply := get(handler, path)
	for deadline := time.Now().Add(patience); isPending(reply) && time.Now().Before(deadline); reply = get(handler, path) {
		time.Sleep(50 * time.Millisecond)
	}
	text := strings.Join(strings.Fields(html.UnescapeString(tag.ReplaceAllString(reply.Body.String(), " "))), " ")
	if reply.Code != status {
		t.Errorf("%.80s: status %d, want %d: %.200s", path, reply.Code, status, text)
	}
	for _, phrase := range phrases {
		_, after, found := strings.Cut(text, phrase)
		if !found {
			t.Errorf("%.80s: no %q in %.3000s", path, phrase, text)
			return
		}
		text = after
	}
}

func TestWhatThePageSays(t *testing.T) {
	for query, phrases := range map[string][]string{
		"":                         {"Try 0755 0.1", "The syntax of wolf"},
		"text=0755":                {"3 different answers 755", " rust ", " 493 ", " go ", "syntax error", " json "},
		"text=7":                   {"All languages agree"},
		"text=x":                   {"No language reads this"},
		"text=1e999":               {"inf", "float, infinite by overflow c ", " javascript ", " python ", "1e999", " ada ", "out of range", " go ", " rust ", "syntax error"},
		"text=+42%0A&dialect=json": {"42 · numlit", "All languages agree", "42 digits"},
		"text=1e99999999":          {"past numlit's limits", " ada "},
		"text=1_000":               {"1000", "float, suffix _000 css"},

		"text=0x1.8p1&dialect=go":    {"0x prefix 1 digits . point 8 fraction p 1 exponent", "Value 3.0 Exactly 3 Type float64 Base 16"},
		"text=0.1f32&dialect=rust":   {"0.1 rounded Exactly 0.100000001490116119384765625", "Exponent 01111011 2⁻⁴", "Below 0.09999999", "Written 0.1 Above 0.10000000149011… stored"},
		"text=200u8&dialect=rust":    {"0 255", "It needs 8 of the type's 8 bits 11001000"},
		"text=255&dialect=python":    {"no bounds", "9 bits"},
		"text=2j&dialect=python":     {"Value 2.0i", "Written 2 stored"},
		"text=123._456&dialect=rhai": {"123. _ 456 a separator cannot follow the decimal point hint: write 123.456"},
		"text=1e999&dialect=python":  {"Value inf infinite Exactly inf Type float", "only with the option lenient", "11111111111 infinity"},
		"text=1e999j&dialect=python": {"infi 1 language", "Exactly infi Type"},

		"text=256u8&dialect=rust":                {"out of range 1 language rust", "hint: write 256 or 256u16; the option lenient would give the u8 0"},
		"text=256u8&dialect=rust&option=lenient": {"0 1 language integer, wrapped", "Value 0 wrapped"},
		"text=256b&dialect=grimoire":             {"lenient 2 56b 256b is out of range for byte (0 to 255) hint: write 256 or 256u The syntax"},
		"text=-2147483648&dialect=grimoire":      {"2 different answers", "valid, but rejected 1 language grimoire", "Grimoire rejects the least int", "Value -2147483648"},
		"text=42.&dialect=rhai":                  {"float, rejected in some places rhai", "Rhai rejects a point as the very last", "Value 42.0"},
		"dialect=python&versus=javascript":       {"inf number value: a large number becomes infinite in javascript 1 "},

		"text=1.10&dialect=rhai&option=decimal&option=no_float": {"rhai+no_float+decimal", "Value 1.10 Type decimal"},
		"text=1.10&dialect=RHAI+no_float%2Bdecimal":             {"Value 1.10 Type decimal"},
		"text=1&dialect=rhai&option=no_float&option=f32_float":  {"All languages agree", "cannot have both"},

		"dialect=rai":                {`unknown dialect "rai"`},
		"dialect=go&option=wide":     {`go has no option "wide"`},
		"dialect=rust":               {rust.New().Pattern(), "Download number.go"},
		"dialect=yaml11&versus=yaml": {"Text yaml11 yaml", "010 8 int 10 int value: a leading zero changes the base"},
		"dialect=ada":                {"It is not exact: it takes any numeral as a written base"},
		"dialect=json&versus=json":   {"No difference was found"},
		"versus=rai":                 {`unknown dialect "rai"`},
	} {
		wantText(t, builtIn(), "/?"+query, http.StatusOK, phrases...)
	}
	wantText(t, builtIn(), "/?text=50%", http.StatusBadRequest, "write %25")
	wantText(t, builtIn(), "/number.go?dialect=rai", http.StatusBadRequest, "unknown dialect")
	wantText(t, builtIn(), "/diagram.svg", http.StatusBadRequest, "unknown dialect")
	wantText(t, builtIn(), "/page.html", http.StatusNotFound)
}

func TestAllThatThePageLinksToIsServed(t *testing.T) {
	links := regexp.MustCompile(`(?:href|src)="([^"]*)"`).FindAllStringSubmatch(get(builtIn(), "/?dialect=toml&option=lenient").Body.String(), -1)
	var types []string
	var body string
	for _, link := range links {
		reply := get(builtIn(), "/"+html.UnescapeString(link[1]))
		body = reply.Body.String()
		if reply.Code != http.StatusOK || !strings.HasPrefix(reply.Header().Get("Content-Security-Policy"), "default-src 'none';") {
			t.Errorf("%s: status %d, %v", link[1], reply.Code, reply.Header())
		}
		types = append(types, strings.TrimSuffix(reply.Header().Get("Content-Type"), "; charset=utf-8"))
	}
	if got := strings.Join(types, " "); got != "image/svg+xml text/css text/javascript image/svg+xml image/svg+xml text/plain" {
		t.Errorf("the types are %s", got)
	}
	reader, err := gofile.NewReader(toml.New(grammar.Lenient), gofile.Call{Dialect: "toml+lenient", Package: "number"})
	check(t, err)
	if body != string(reader.Source) {
		t.Errorf("the download is not what numlit generate prints: %.200s", body)
	}
}

func TestUsersTextIsShownAsText(t *testing.T) {
	text := url.QueryEscape("1\"><x>\x1b\u202e\n\xff")
	for _, key := range []string{"text", "dialect", "option", "versus"} {
		page := get(builtIn(), "/?"+key+"="+text).Body.String()
		page = regexp.MustCompile(`<input id="text"[^<>]*>`).ReplaceAllString(page, "") // which must keep the text
		if strings.Contains(page, "<x>") || strings.ContainsAny(page, "\x1b\u202e") || !strings.Contains(page, `&lt;x&gt;\x1b\u202e`) {
			t.Errorf("%s is not escaped in %s", key, page)
		}
	}
	wantText(t, builtIn(), "/?dialect=json&text="+text, http.StatusOK, `1 " ><x>\x1b\u202e\n\xff `)
}

func TestALongTextOrALargeNumberGivesAShortPage(t *testing.T) {
	fill := func(head, digit string) string { return head + strings.Repeat(digit, ast.MaxLength-len(head)) }
	for _, c := range [][2]string{
		{"python", fill("", "9")}, {"postgresql", fill("0.", "3")}, {"css", fill("1", "x")}, {"go", fill("", "\x01")},
		{"go", fill("", "999")}, {"ada", "1e99999"}, {"ada", "1.0e-99999"}, {"cpp", "1e-4960f128"}, {"c", "1e-99999999999"},
	} {
		reply := get(builtIn(), "/?dialect="+c[0]+"&text="+url.QueryEscape(c[1]))
		if beyond := reply.Body.Len() - min(len(c[1]), ast.MaxLength); reply.Code != http.StatusOK || beyond > 40_000 {
			t.Errorf("%s %.20q: status %d, and %d bytes besides the text", c[0], c[1], reply.Code, beyond)
		}
	}
}

func TestTheServerRefusesWhatThePageWouldNotAsk(t *testing.T) {
	server := start(t, builtIn())
	for _, c := range []struct {
		method, host, text, body string
		want                     int
	}{
		{"GET", "", strings.Repeat("%27", ast.MaxLength), "", http.StatusOK},
		{"GET", "", strings.Repeat("1", sizeLimit+8192), "", http.StatusRequestHeaderFieldsTooLarge},
		{"HEAD", "LocalHost:9", "1", "", http.StatusOK},
		{"GET", "[::1]", "1", "", http.StatusOK},
		{"GET", "numlit.example", "1", "", http.StatusForbidden},
		{"GET", "localhost.example:7755", "1", "", http.StatusForbidden},
		{"GET", "127.0.0.1.example", "1", "", http.StatusForbidden},
		{"GET", "192.0.2.1", "1", "", http.StatusForbidden},
		{"POST", "", "1", "", http.StatusMethodNotAllowed},
		{"GET", "", "1", "a body", http.StatusRequestEntityTooLarge},
	} {
		request, err := http.NewRequest(c.method, server.URL+"/?text="+c.text, strings.NewReader(c.body))
		check(t, err)
		request.Host = c.host // only the header: the request goes to the server above
		reply, err := server.Client().Do(request)
		check(t, err)
		_, _ = io.Copy(io.Discard, reply.Body)
		check(t, reply.Body.Close())
		if reply.StatusCode != c.want {
			t.Errorf("%s, host %q, text %.10s: status %d, want %d", c.method, c.host, c.text, reply.StatusCode, c.want)
		}
	}
}

// tally is a language of texts such as "|||", whose value a function gives.
func tally(name, pattern string, count func(text string) int64) languages.Language {
	type literal struct {
		Custom string `parser:"@Strokes"`
	}
	custom := func(lit ast.Literal) (*big.Rat, error) { return big.NewRat(count(lit.Custom), 1), nil }
	return func(options ...grammar.Option) *grammar.Dialect {
		return grammar.New[literal](grammar.Spec{
			Name:  name,
			Lexer: lexer.Rules{"Root": {{Name: "Strokes", Pattern: pattern}}},
			Types: eval.Rules{Literals: []eval.Rule{{Type: eval.Unsigned("<byte>", 8)}}, Custom: custom},
		}, options...)
	}
}

func TestUsersLanguages(t *testing.T) {
	count := func(text string) int64 { return int64(len(text)) }
	handler := handlerOf(patience, tally("Tally", `\|+`, count), tally("broken", `[`, count))
	wantText(t, handler, "/?text=|||", http.StatusOK, "3 1 language integer", "Tally", "does not build 1 language broken", "||| custom Value 3 Type <byte>")
	wantText(t, handler, "/?text=1&dialect=broken", http.StatusOK, "missing closing ]")
	wantText(t, handler, "/?dialect=tally&versus=broken", http.StatusOK, "Download", "missing closing ]")
	wantText(t, handler, "/number.go?dialect=Tally", http.StatusOK, "ReadCustomNumber")
}

func TestAComparisonThatIsSlowOrPanicsLeavesThePageWorking(t *testing.T) {
	var isArmed atomic.Bool
	release := make(chan bool)
	handler := handlerOf(patience, tally("tally", `\|+`, func(string) int64 {
		if isArmed.Load() {
			<-release
			panic("too many")
		}
		return 1
	}))
	isArmed.Store(true)
	const path = "/?text=0755&versus=json"
	if reply := get(handler, path); !isPending(reply) || !strings.Contains(reply.Body.String(), ">493<") {
		t.Errorf("status %d: %s", reply.Code, reply.Body)
	}
	close(release)
	wantText(t, handler, path, http.StatusOK, "493", "Comparing these failed: too many")
}

func TestAUsersFunctionThatPanicsOrHangs(t *testing.T) {
	const panics, hangs = 20, 21
	hung, release := make(chan bool, 2*mostAtOnce), make(chan bool)
	language := tally("tally", `\|+`, func(text string) int64 {
		switch len(text) {
		case panics:
			panic("too many")
		case hangs:
			hung <- true
			<-release
		}
		return 1
	})
	patient := handlerOf(patience, language)
	for range mostAtOnce + 1 {
		wantText(t, patient, "/?text="+strings.Repeat("|", panics), http.StatusInternalServerError, "too many")
	}

	hasty := handlerOf(10*time.Millisecond, language)
	defer close(release)
	// A request may run out of time before it gets that far.
	for deadline := time.Now().Add(patience); len(hung) < mostAtOnce && time.Now().Before(deadline); {
		wantText(t, hasty, "/?text="+strings.Repeat("|", hangs), http.StatusServiceUnavailable)
	}
	for range 3 {
		wantText(t, hasty, "/?text="+strings.Repeat("|", hangs), http.StatusServiceUnavailable)
	}
	if len(hung) != mostAtOnce {
		t.Errorf("%d requests hang, want %d", len(hung), mostAtOnce)
	}
}

func TestAFileOfExamplesStandsBesideOurLanguages(t *testing.T) {
	catalog, _ := languages.NewCatalog(nil)
	for _, path := range []string{"knob.numlit", "my/json.numlit"} {
		file, err := examples.Read(path, strings.NewReader("1s int64 duration = 1000"))
		if err == nil {
			err = catalog.Add(file)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	handler := newHandler(catalog, loopback, timeLimit)
	wantText(t, handler, "/?text=2s", http.StatusOK, "2000", "The syntax of knob")
	wantText(t, handler, "/?text=2s&dialect=json.numlit&option=lenient", http.StatusOK, "duration", "The syntax of json.numlit")
	wantText(t, handler, "/?text=2&dialect=json", http.StatusOK, "The syntax of json")
}
