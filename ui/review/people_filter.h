#pragma once

#include <QStringList>
#include <utility>
#include <vector>

#include "core/scene/result.h"
#include "core/scene/scene.h"

namespace floortrace::ui {

// Which people to show. Its terms, between commas, are numbers, ranges such as 7-12, and parts of
// people's or cameras' names. Whoever matches any is shown; with no terms, everybody is.
class PeopleFilter {
 public:
  explicit PeopleFilter(const QString& text = {});

  const QString& text() const { return text_; }
  bool is_empty() const { return ranges_.empty() && words_.isEmpty(); }
  bool passes(const Person& person, const Scene& scene) const;

 private:
  QString text_;
  std::vector<std::pair<int, int>> ranges_;
  QStringList words_;
};

}  // namespace floortrace::ui
