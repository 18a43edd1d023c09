#pragma once

#include <QCoreApplication>

#include "core/review/edits.h"

namespace floortrace::ui {

// What the window says when an edit is refused, or leaves somebody over.
class ObstacleWords {
  Q_DECLARE_TR_FUNCTIONS(floortrace::ui::ObstacleWords)

 public:
  static QString text_of(const Refusal& refusal, const Scene& scene);
  static QString text_of(const Remainder& remainder, const Scene& scene);
  // For the button.
  static QString way_out_of(const Refusal& refusal);

 private:
  static QString place_of(const Obstacle& obstacle, const Scene& scene);
};

}  // namespace floortrace::ui
