#pragma once

#include <QListView>

#include "ui/review/review_model.h"

namespace floortrace::ui {

// A card for each person: a picture, the cameras that saw them, and when.
class PeopleList : public QListView {
  Q_OBJECT

 public:
  explicit PeopleList(ReviewModel& review, QWidget* parent = nullptr);
};

// The box in which somebody is best seen: large, sure, and clear of the picture's edges.
Moment portrait_of(const Person& person, const ReviewModel& review);

// Their number, and their name if they have one.
QString title_of(const Person& person);
// The names of the cameras that saw them.
QString cameras_of(const Person& person, const Scene& scene);

}  // namespace floortrace::ui
