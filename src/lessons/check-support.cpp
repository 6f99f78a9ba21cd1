// Runs a lesson's trials after the learner's code. The first wrong result is printed, and ends the run with status 1.
#include <bits/stdc++.h>

namespace check {
using namespace std;

// A generator of its own, so that the learner's calls of rand() do not change the trials.
unsigned state = 20;

int pick(int low, int high) {
    state = state * 1664525u + 1013904223u;
    return low + int((state >> 12) % unsigned(high - low + 1));
}

vector<int> numbers(int size, int low, int high) {
    vector<int> values;
    for (int i = 0; i < size; ++i) values.push_back(pick(low, high));
    return values;
}

string word() {
    const char* words[] = {"ash", "elm", "fig", "oak", "yew"};
    return words[pick(0, 4)];
}

vector<int> sorted(vector<int> values) {
    sort(values.begin(), values.end());
    return values;
}

string show(bool value) { return value ? "true" : "false"; }
string show(char value) { return string("'") + value + "'"; }
string show(int value) { return to_string(value); }
string show(size_t value) { return to_string(value); }
string show(const string& value) { return '"' + value + '"'; }

string show(double value) {
    ostringstream text;
    text << value;
    return text.str();
}

template <class Container>
string show(const Container& items);

template <class First, class Second>
string show(const pair<First, Second>& both) {
    return "{" + show(both.first) + ", " + show(both.second) + "}";
}

template <class Container>
string show(const Container& items) {
    string text;
    for (const auto& item : items) text += (text.empty() ? "" : ", ") + show(item);
    return "{" + text + "}";
}

void fail(const string& message) {
    cout << "\n" << message;
    exit(1);
}

template <class Result>
void expect(const string& what, const Result& got, const Result& wanted) {
    if (got != wanted) fail("Expected " + what + " to be " + show(wanted) + ", but it is " + show(got) + ".");
}

void trial(int size);
}  // namespace check

// Small inputs come first, so that the counterexample is a small one.
int main() {
    for (int size = 0; size <= 7; ++size) {
        for (int round = 0; round < 8; ++round) check::trial(size);
    }
}
