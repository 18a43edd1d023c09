#include "ui/people/people_rows.h"

#include <algorithm>

#include "core/identity/steps.h"

namespace floortrace::ui {
namespace {

constexpr int kPaddingPx = 5;
constexpr int kBetweenCellsPx = 9;

// More for a longer stretch, in which a change of person could hide.
int picture_count_of(const Stretch& stretch) {
  constexpr int kMost = 8;
  return std::clamp(static_cast<int>(0.7 * std::sqrt(stretch.end_s - stretch.start_s) + 0.9), 1,
                    kMost);
}

}  // namespace

std::map<PersonId, double> PeopleRows::doubts() const {
  std::map<PersonId, double> doubts;
  for (const Question& question : model_.queue().questions) {
    for (const TrackletId id : {question.tracklet_a, question.tracklet_b}) {
      double& doubt = doubts[model_.holder(id)->id];
      doubt = std::max(doubt, question.chance * question.stake_s);
    }
  }
  return doubts;
}

void PeopleRows::sort() {
  std::map<PersonId, double> doubt = doubts();
  order_.clear();
  for (const Person& person : model_.result().people) {
    order_.push_back(person.id);
    if (person.is_checked) doubt[person.id] = -1;
  }
  std::ranges::stable_sort(order_, std::greater(), [&doubt](PersonId id) { return doubt[id]; });
  renew({});
}

void PeopleRows::renew(std::optional<PersonId> beside) {
  const Result& result = model_.result();
  std::vector<bool> is_placed(result.people.size());
  for (const PersonId id : order_) {
    if (const Person* person = result.find(id)) is_placed[person - result.people.data()] = true;
  }
  auto place = std::ranges::find(order_, beside);
  if (place != order_.end()) ++place;
  for (std::size_t i = 0; i < is_placed.size(); ++i) {
    if (!is_placed[i]) place = order_.insert(place, result.people[i].id) + 1;
  }
  // The places of those who are gone are kept, for an undo to bring them back to.
  rows_.clear();
  for (const PersonId id : order_) {
    const Person* person = result.find(id);
    if (person == nullptr || !model_.is_listed(*person)) continue;
    rows_.push_back({id});
    for (Stretch& stretch :
         stretches_of(*person, result, model_.document().scene(), model_.queue().misfits.strays)) {
      const int count = picture_count_of(stretch);
      rows_.back().cells.push_back({std::move(stretch), count});
    }
  }
}

void PeopleRows::arrange(int width, int line_height) {
  const int cell_height = kPicture.height() + line_height + 2;
  int top = 0;
  for (Row& row : rows_) {
    QPoint corner(kHeaderPx, kPaddingPx);
    for (Cell& cell : row.cells) {
      const int wide = cell.picture_count * (kPicture.width() + 1) - 1;
      if (corner.x() > kHeaderPx && corner.x() + wide + kPaddingPx > width)
        corner = {kHeaderPx, corner.y() + cell_height + kPaddingPx};
      cell.rect = {corner, QSize(wide, cell_height)};
      corner.rx() += wide + kBetweenCellsPx;
    }
    row.top = top;
    row.height = corner.y() + cell_height + kPaddingPx;
    top += row.height;
  }
}

QRect PeopleRows::rect_of(const Place& place) const {
  const Row& row = rows_[place.row];
  return place.cell ? row.cells[*place.cell].rect.translated(0, row.top)
                    : QRect(0, row.top, kHeaderPx - kPaddingPx, row.height);
}

std::optional<PeopleRows::Place> PeopleRows::place_at(QPoint point) const {
  const auto row = std::ranges::upper_bound(rows_, point.y(), {},
                                            [](const Row& each) { return each.top + each.height; });
  if (row == rows_.end()) return std::nullopt;
  Place place{static_cast<int>(row - rows_.begin())};
  for (int i = 0; i < std::ssize(row->cells); ++i) {
    if (rect_of({place.row, i}).contains(point)) place.cell = i;
  }
  return place;
}

std::optional<PeopleRows::Place> PeopleRows::place_of(const Selection& selection) const {
  const auto row = std::ranges::find(rows_, selection.person, &Row::person);
  if (row == rows_.end()) return std::nullopt;
  Place place{static_cast<int>(row - rows_.begin())};
  for (int i = 0; i < std::ssize(row->cells); ++i) {
    if (std::ranges::count(row->cells[i].stretch.tracklets, selection.tracklet) > 0) place.cell = i;
  }
  return place;
}

double PeopleRows::chance_of(const Cell& cell) const {
  const std::map<TrackletId, double>& chances = model_.queue().misfits.chances;
  double most = 0;
  for (const TrackletId id : cell.stretch.tracklets) {
    if (const auto found = chances.find(id); found != chances.end())
      most = std::max(most, found->second);
  }
  return most;
}

std::optional<int> PeopleRows::worst_in(const Row& row) const {
  if (row.cells.size() < 2) return std::nullopt;
  const auto worst =
      std::ranges::max_element(row.cells, {}, [this](const Cell& cell) { return chance_of(cell); });
  return static_cast<int>(worst - row.cells.begin());
}

std::vector<Anchor> pictures_of(const std::vector<TrackletId>& tracklets, int count,
                                const Document& document) {
  const Result& result = document.revision().result;
  std::vector<double> times_s;
  for (const TrackletId id : tracklets) {
    const Tracklet& tracklet = result.tracklet(id);
    const FrameClock& clock = document.scene().camera(tracklet.camera).clock;
    for (const Detection& box : tracklet.detections) times_s.push_back(clock.time_of(box.frame));
  }
  std::ranges::sort(times_s);
  const auto time_at = [&](double place) {
    return times_s[static_cast<std::size_t>(static_cast<double>(times_s.size() - 1) * place /
                                            count)];
  };
  const BoxIndex index = document.revision().box_index(document.scene());
  std::vector<Anchor> anchors;
  anchors.reserve(count);
  for (int i = 0; i < count; ++i) {
    // The outer pictures keep to the ends, where a stretch is likeliest to be somebody else.
    constexpr double kAside = 0.4;
    const double from_s = time_at(i + (count > 1 && i == count - 1 ? kAside : 0));
    const double to_s = time_at(i + 1 - (count > 1 && i == 0 ? kAside : 0));
    anchors.push_back(anchor_at(clearest_spot(tracklets, index, from_s, to_s), result));
  }
  return anchors;
}

void paint_picture(QPainter& painter, const QRect& target, const Anchor& anchor,
                   ReviewModel& model) {
  const QImage crop = model.crops().request(model.document().scene().camera(anchor.camera),
                                            anchor.frame, anchor.box);
  if (crop.isNull()) {
    painter.fillRect(target, QColor(0x30343B));
  } else {
    painter.drawImage(target, crop);
  }
}

}  // namespace floortrace::ui
