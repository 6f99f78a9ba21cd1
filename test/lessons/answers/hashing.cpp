//// right
#include <unordered_set>

struct Move {
    int from;
    int to;
    int seconds;  // how long the player thought; no part of the move
    bool operator==(const Move& other) const { return from == other.from && to == other.to; }
};

struct MoveHash {
    std::size_t operator()(const Move& move) const {
        return move.from * 1000003u + move.to;
    }
};

using Moves = std::unordered_set<Move, MoveHash>;

//// right
#include <unordered_set>

struct Move {
    int from;
    int to;
    int seconds;  // how long the player thought; no part of the move
    bool operator==(const Move& other) const { return from == other.from && to == other.to; }
};

struct MoveHash {
    std::size_t operator()(const Move& move) const {
        return (std::size_t(move.from) << 32) ^ unsigned(move.to);
    }
};

using Moves = std::unordered_set<Move, MoveHash>;

//// wrong
#include <unordered_set>

struct Move {
    int from;
    int to;
    int seconds;  // how long the player thought; no part of the move
    bool operator==(const Move& other) const { return from == other.from && to == other.to; }
};

struct MoveHash {
    std::size_t operator()(const Move& move) const {
        return move.from ^ move.to;
    }
};

using Moves = std::unordered_set<Move, MoveHash>;
