package serve

import (
	"bytes"
	"embed"
	"fmt"
	"html/template"
	"net/http"
	"net/url"
	"sync"
	"time"

	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/languages"
)

//go:embed assets
var assets embed.FS

var pageTemplate = sync.OnceValue(func() *template.Template {
	percent := func(place float64) string { return fmt.Sprintf("%.2f%%", 100*place) }
	functions := template.FuncMap{"shown": shown, "percent": percent}
	return template.Must(template.New("page.html").Funcs(functions).ParseFS(assets, "assets/*.html"))
})

// newHandler builds every language, and returns all that the server answers.
func newHandler(catalog *languages.Catalog, listenHost string, limit time.Duration) http.Handler {
	s := newShelf(catalog)
	mux := http.NewServeMux()
	mux.Handle("/{$}", bounded(http.HandlerFunc(s.servePage), limit))
	mux.Handle("/diagram.svg", bounded(s.forDialect(serveDiagram), limit))
	mux.Handle("/number.go", bounded(s.forDialect(serveReader), limit))
	// The types are not left to package mime, which asks the system and may be told wrong.
	mux.Handle("/page.css", asset("text/css; charset=utf-8"))
	mux.Handle("/page.js", asset("text/javascript; charset=utf-8"))
	mux.Handle("/icon.svg", asset("image/svg+xml"))
	return guarded(mux, listenHost)
}

// shown makes a text from a user or a declaration short and visible.
func shown(text string) string {
	const most = 400
	return console.Printable(console.Abridge(text, most))
}

func asset(contentType string) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Type", contentType)
		http.ServeFileFS(w, r, assets, "assets"+r.URL.Path)
	}
}

func send(w http.ResponseWriter, contentType string, body []byte) {
	w.Header().Set("Content-Type", contentType)
	_, _ = w.Write(body) // the browser may have moved on
}

func (s *shelf) servePage(w http.ResponseWriter, r *http.Request) {
	query, err := url.ParseQuery(r.URL.RawQuery)
	if err != nil {
		const advice = "The address is malformed: %s. In a text, write %%25 for a percent sign and %%3B for a semicolon."
		http.Error(w, fmt.Sprintf(advice, shown(err.Error())), http.StatusBadRequest)
		return
	}
	v, err := s.view(r.Context(), query)
	if err != nil {
		http.Error(w, "No answer came in time.", http.StatusServiceUnavailable)
		return
	}
	var page bytes.Buffer
	if err := pageTemplate().Execute(&page, v); err != nil {
		http.Error(w, shown(err.Error()), http.StatusInternalServerError)
		return
	}
	send(w, "text/html; charset=utf-8", page.Bytes())
}

// forDialect serves something of the dialect that the address names.
func (s *shelf) forDialect(serve func(http.ResponseWriter, *dialect) error) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		d, err := s.dialect(words(r.URL.Query().Get("dialect")))
		if err == nil {
			err = serve(w, d)
		}
		if err != nil {
			http.Error(w, shown(err.Error()), http.StatusBadRequest)
		}
	}
}

func serveDiagram(w http.ResponseWriter, d *dialect) error {
	w.Header().Set("Content-Security-Policy", diagramPolicy)
	send(w, "image/svg+xml", d.diagram())
	return nil
}

func serveReader(w http.ResponseWriter, d *dialect) error {
	reader, err := d.reader()
	if err != nil {
		return err
	}
	w.Header().Set("Content-Disposition", `attachment; filename="number.go"`)
	send(w, "text/plain; charset=utf-8", reader.Source)
	return nil
}
