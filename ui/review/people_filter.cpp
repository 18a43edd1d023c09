#include "ui/review/people_filter.h"

#include <QRegularExpression>
#include <algorithm>

#include "ui/convert.h"

namespace floortrace::ui {

PeopleFilter::PeopleFilter(const QString& text) : text_(text) {
  static const QRegularExpression kSeparator("[,;，]");
  static const QRegularExpression kOnlyNumbers(R"(^[\d\s–-]+$)");
  static const QRegularExpression kRange(R"((\d+)(?:\s*[–-]\s*(\d+))?)");
  for (const QString& each : text.split(kSeparator)) {
    const QString term = each.trimmed();
    if (!term.contains(kOnlyNumbers)) {
      if (!term.isEmpty()) words_ << term;
      continue;
    }
    for (const QRegularExpressionMatch& range : kRange.globalMatch(term)) {
      ranges_.emplace_back(std::minmax(
          {range.captured(1).toInt(), range.captured(range.lastCapturedIndex()).toInt()}));
    }
  }
}

bool PeopleFilter::passes(const Person& person, const Scene& scene) const {
  const auto holds_number = [number = number_of(person.id)](std::pair<int, int> range) {
    return number >= range.first && number <= range.second;
  };
  const auto is_in_a_name = [&](const QString& word) {
    return text_of(person.name).contains(word, Qt::CaseInsensitive) ||
           std::ranges::any_of(person.tracks, [&](const CameraTrack& track) {
             return text_of(scene.camera(track.camera).name).contains(word, Qt::CaseInsensitive);
           });
  };
  return is_empty() || std::ranges::any_of(ranges_, holds_number) ||
         std::any_of(words_.begin(), words_.end(), is_in_a_name);
}

}  // namespace floortrace::ui
