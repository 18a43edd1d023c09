#include "core/base/assignment.h"

#include <algorithm>
#include <functional>
#include <limits>
#include <queue>
#include <utility>

namespace floortrace {
namespace {

constexpr double kUnreached = std::numeric_limits<double>::infinity();
constexpr int kNone = -1;

// The rank of each offer's row, or column, among those in use.
std::vector<int> ranks_of(const std::vector<Offer>& offers, int Offer::*side) {
  std::vector<int> ranks;
  ranks.reserve(offers.size());
  for (const Offer& offer : offers) ranks.push_back(offer.*side);
  std::vector<int> names = ranks;
  std::sort(names.begin(), names.end());
  names.erase(std::unique(names.begin(), names.end()), names.end());
  for (int& rank : ranks) {
    rank = static_cast<int>(std::lower_bound(names.begin(), names.end(), rank) - names.begin());
  }
  return ranks;
}

// The Hungarian method by shortest augmenting paths, over a sparse graph. Each row has a column
// of its own, at no cost, that stands for leaving it out.
class Solver {
 public:
  explicit Solver(const std::vector<Offer>& offers) {
    const std::vector<int> rows = ranks_of(offers, &Offer::row);
    const std::vector<int> columns = ranks_of(offers, &Offer::column);
    const int row_count = *std::max_element(rows.begin(), rows.end()) + 1;
    const int column_count = *std::max_element(columns.begin(), columns.end()) + 1;
    edges_.resize(row_count);
    held_.resize(row_count);
    columns_.resize(column_count + row_count);
    for (int i = 0; i < std::ssize(offers); ++i) {
      if (offers[i].gain > 0) edges_[rows[i]].push_back({rows[i], columns[i], -offers[i].gain, i});
    }
    for (int row = 0; row < row_count; ++row) {
      edges_[row].push_back({row, column_count + row, 0, kNone});
    }
  }

  std::vector<int> solve() {
    for (int row = 0; row < std::ssize(edges_); ++row) augment_from(row);
    std::vector<int> taken;
    for (const Edge* edge : held_) {
      if (edge->offer != kNone) taken.push_back(edge->offer);
    }
    std::sort(taken.begin(), taken.end());
    return taken;
  }

 private:
  struct Edge {
    int row;
    int column;
    double cost;
    int offer;
  };
  struct Column {
    double price = 0;
    int holder = kNone;
    double distance = kUnreached;
    const Edge* reached_by = nullptr;
    bool settled = false;
  };
  using Step = std::pair<double, int>;
  using Frontier = std::priority_queue<Step, std::vector<Step>, std::greater<>>;

  void relax(int row, double base, Frontier& frontier) {
    for (const Edge& edge : edges_[row]) {
      Column& column = columns_[edge.column];
      const double distance = base + edge.cost - column.price;
      if (column.settled || distance >= column.distance) continue;
      if (column.reached_by == nullptr) touched_.push_back(edge.column);
      column.distance = distance;
      column.reached_by = &edge;
      frontier.emplace(distance, edge.column);
    }
  }

  int nearest_free_column(int start) {
    Frontier frontier;
    relax(start, 0, frontier);
    for (;;) {
      const int nearest = frontier.top().second;
      frontier.pop();
      Column& column = columns_[nearest];
      if (std::exchange(column.settled, true)) continue;
      if (column.holder == kNone) return nearest;
      relax(column.holder, column.distance - held_[column.holder]->cost + column.price, frontier);
    }
  }

  void augment_from(int start) {
    const int end = nearest_free_column(start);
    const double length = columns_[end].distance;
    for (const Edge* edge = columns_[end].reached_by;;) {
      columns_[edge->column].holder = edge->row;
      const Edge* released = std::exchange(held_[edge->row], edge);
      if (released == nullptr) break;
      edge = columns_[released->column].reached_by;
    }
    for (const int index : touched_) {
      Column& column = columns_[index];
      column = {.price = column.price + (column.settled ? column.distance - length : 0),
                .holder = column.holder};
    }
    touched_.clear();
  }

  std::vector<std::vector<Edge>> edges_;
  std::vector<const Edge*> held_;
  std::vector<Column> columns_;
  std::vector<int> touched_;
};

}  // namespace

std::vector<int> best_assignment(const std::vector<Offer>& offers) {
  return offers.empty() ? std::vector<int>() : Solver(offers).solve();
}

std::vector<double> assignment_margins(const std::vector<Offer>& offers,
                                       const std::vector<int>& taken) {
  const std::vector<int> rows = ranks_of(offers, &Offer::row);
  const std::vector<int> columns = ranks_of(offers, &Offer::column);
  std::vector<int> row_holder(offers.size(), kNone);
  std::vector<int> column_holder(offers.size(), kNone);
  for (int i = 0; i < std::ssize(taken); ++i)
    row_holder[rows[taken[i]]] = column_holder[columns[taken[i]]] = i;
  std::vector<std::vector<int>> in_row(offers.size());
  for (int i = 0; i < std::ssize(offers); ++i) in_row[rows[i]].push_back(i);
  const auto gain_of = [&](int row, int column) {
    for (const int i : in_row[row]) {
      if (columns[i] == column) return std::max(0.0, offers[i].gain);
    }
    return 0.0;
  };

  std::vector<double> margins(taken.size(), kUnreached);
  for (int rival = 0; rival < std::ssize(offers); ++rival) {
    const int a = row_holder[rows[rival]];
    const int b = column_holder[columns[rival]];
    if (a == b || offers[rival].gain <= 0) continue;
    double fall = -offers[rival].gain;
    if (a != kNone) fall += offers[taken[a]].gain;
    if (b != kNone) fall += offers[taken[b]].gain;
    if (a != kNone && b != kNone) fall -= gain_of(rows[taken[b]], columns[taken[a]]);
    if (a != kNone) margins[a] = std::min(margins[a], fall);
    if (b != kNone) margins[b] = std::min(margins[b], fall);
  }
  return margins;
}

}  // namespace floortrace
