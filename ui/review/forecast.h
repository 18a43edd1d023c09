#pragma once

#include <QObject>
#include <map>
#include <optional>

#include "ui/review/review_model.h"

namespace floortrace::ui {

// Works out what each answer to the open question would do, while the user is still looking at it.
class Forecast : public QObject {
  Q_OBJECT

 public:
  explicit Forecast(ReviewModel& model);

  // Null if it is not ready, or the answer would be refused.
  const Document::Corrected* after(Fact answer) const;

 private:
  using Outcomes = std::map<Fact, Document::Corrected>;
  // All that the outcomes depend on.
  struct Key {
    int change_count = 0;
    Anchor a;
    Anchor b;
    bool operator==(const Key&) const = default;
  };

  std::optional<Key> present_key() const;
  void renew();

  ReviewModel& model_;
  std::optional<Key> key_;
  Outcomes outcomes_;
  AfterPainting painted_;
  Job job_;
};

}  // namespace floortrace::ui
