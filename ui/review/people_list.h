#pragma once

#include <QListView>

#include "ui/review/review_model.h"

namespace floortrace::ui {

// A card for each person: a picture, the cameras that saw them, and when. Somebody who is only
// outside the area to track is marked as not counted.
class PeopleList : public QListView {
  Q_OBJECT

 public:
  explicit PeopleList(ReviewModel& review, QWidget* parent = nullptr);
};

// For the model's filter. Ctrl+F goes there while it can be seen.
QWidget* make_filter_field(ReviewModel& review, QAction* focus);

// The box in which somebody is best seen, in a camera with footage if there is one.
Moment portrait_of(const Person& person, const ReviewModel& review);

// The names of the cameras that saw them.
QString cameras_of(const Person& person, const Scene& scene);

}  // namespace floortrace::ui
