// Command kubernetes asks resource.ParseQuantity of k8s.io/apimachinery.
package main

import (
	"bufio"
	"encoding/json"
	"log"
	"os"
	"strings"

	"k8s.io/apimachinery/pkg/api/resource"
)

const longestLiteral = 65536

type record struct {
	Type  string `json:"type,omitempty"`
	Value string `json:"value,omitempty"`
	Error string `json:"error,omitempty"`
}

func ask(text string) record {
	if len(text) > longestLiteral {
		return record{Error: "limit"}
	}
	quantity, err := resource.ParseQuantity(text)
	if err != nil {
		return record{Error: "syntax"}
	}
	if quantity.IsZero() { // 0e3 would print as 0000
		return record{Type: "quantity", Value: "0"}
	}
	value := quantity.AsDec().String()
	if strings.Contains(value, ".") {
		value = strings.TrimRight(value, "0")
		value = strings.TrimSuffix(value, ".")
	}
	return record{Type: "quantity", Value: value}
}

func main() {
	lines := bufio.NewScanner(os.Stdin)
	lines.Buffer(nil, 2*longestLiteral)
	replies := json.NewEncoder(os.Stdout)
	for lines.Scan() {
		if err := replies.Encode(ask(lines.Text())); err != nil {
			log.Fatal(err)
		}
	}
	if err := lines.Err(); err != nil {
		log.Fatal(err)
	}
}
