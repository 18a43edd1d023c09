#pragma once

#include <QMenu>
#include <QTest>
#include <QUndoStack>

#include "core/pipeline/review.h"
#include "tests/support/reviewing.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"
#include "tests/support/window_suite.h"
#include "ui/convert.h"
#include "ui/review/moment_strip.h"
#include "ui/review/review_page.h"
#include "ui/review/timeline.h"
#include "ui/views/camera_grid.h"
#include "ui/views/floor_view.h"
#include "ui/widgets/row_list.h"

namespace floortrace::testing {

// For tests that correct a result in the Review page.
// In the street, persons 1 and 3 walk from c1 to c2, and person 2 the other way.
class CorrectingSuite : public WindowSuite {
 protected:
  const ui::ReviewModel& model() { return user_->find<ui::ReviewPage>().model(); }
  const Result& result() { return model().result(); }
  void go_to(double time_s) { user_->document().playback().go_to_time(time_s); }
  ui::CameraView& view_of(CameraId camera) {
    return *user_->find<ui::CameraGrid>().views()[number_of(camera) - 1];
  }
  Anchor box_of(int person, double time_s) {
    return anchor_of({PersonId{person}, time_s, {}}, result(), user_->scene());
  }
  int number_at(const Anchor& place) {
    return number_of(person_at(result(), place).value_or(PersonId()));
  }
  const TrackBox* shown(int person, int frame) {
    return result().find(PersonId{person})->tracks[0].box_at(frame);
  }

  void open(const Options& options) {
    Site site = street_site();
    site.is_hidden = [](std::size_t, std::size_t walk, double time_s) {
      return walk == 0 && time_s > 2.05 && time_s < 2.45;
    };
    const Scene scene = site.scene();
    const Result found = track(scene, options);
    start_ = exported(scene, found);
    user_->open(*scratch_ / "street.floortrace", scene, &found);
    user_->wait_for_words("People (");
  }
  void click_box(int person, double time_s) {
    go_to(time_s);
    const Anchor place = box_of(person, time_s);
    user_->click_at(view_of(place.camera), ui::point_of(place.box.centre()));
  }
  void press_down(int times) {
    for (int i = 0; i < times; ++i) user_->key(Qt::Key_Down);
  }
  static void choose_from_menu(QWidget& widget, QPointF position, const QString& text) {
    QTest::mouseClick(widget.window()->windowHandle(), Qt::RightButton, {},
                      widget.mapTo(widget.window(), position).toPoint());
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    QVERIFY(menu != nullptr);
    for (QAction* action : menu->actions()) {
      if (action->iconText().startsWith(text))
        QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
    }
  }
  QPointF glyph_of(ui::Mark::Kind kind, bool is_corrected = false) {
    const ui::TimelineLayout& places = user_->find<ui::Timeline>().places();
    for (const auto& glyph : places.glyphs(places.lanes().front())) {
      const ui::Mark& mark = model().marks()[glyph.mark];
      if (mark.kind == kind && mark.evidence.correction.has_value() == is_corrected)
        return glyph.at;
    }
    throw std::runtime_error("person 1 has no such mark");
  }
  void undo_all(int steps) {
    QCOMPARE(user_->document().undo_stack().index(), steps);
    for (int i = 0; i < steps; ++i) user_->key(Qt::Key_Z, Qt::ControlModifier);
    QCOMPARE(exported(user_->scene(), result()), start_);
  }

  std::string start_;
};

}  // namespace floortrace::testing
