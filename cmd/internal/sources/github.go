package sources

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/numlit/numlit/cmd/internal/console"
)

// The escapes of GitHub Actions' workflow commands.
var (
	githubData     = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A")
	githubProperty = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A", ":", "%3A", ",", "%2C")
)

// printForGitHub prints a workflow command. Its message repeats the position,
// as the job's log shows nothing else of it.
func (m message) printForGitHub(c *console.Console) {
	where := fmt.Sprintf("%s,line=%d,col=%d", githubFile(m.start.Filename), m.start.Line, m.start.Column)
	if m.end.Line == m.start.Line && m.end.Column > m.start.Column {
		where += fmt.Sprintf(",endColumn=%d", m.end.Column-1) // GitHub's is inclusive
	}
	title := githubProperty.Replace("numlit " + m.rule)
	text := githubData.Replace(console.Printable(m.start.String()) + ": " + m.withHint())
	c.Printf("::%s %s,title=%s::%s\n", m.level, where, title, text)
}

func printUnreadableForGitHub(c *console.Console, path string, err error) {
	text := githubData.Replace(console.Printable(err.Error()))
	c.Printf("::error %s,title=numlit unreadable::%s\n", githubFile(path), text)
}

func githubFile(path string) string {
	return "file=" + console.Printable(githubProperty.Replace(filepath.ToSlash(path)))
}
