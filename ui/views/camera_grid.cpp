#include "ui/views/camera_grid.h"

#include <algorithm>

#include "ui/convert.h"
#include "ui/document/document.h"
#include "ui/painting/tiling.h"

namespace floortrace::ui {

namespace {

std::vector<QSizeF> sizes_of(const std::vector<CameraView*>& views) {
  std::vector<QSizeF> sizes;
  sizes.reserve(views.size());
  for (const CameraView* view : views) sizes.push_back(rect_of(view->camera()->size).size());
  return sizes;
}

void place(const std::vector<CameraView*>& views, const QRect& space) {
  const std::vector<QRect> tiles = tile(sizes_of(views), space);
  for (std::size_t i = 0; i < views.size(); ++i) views[i]->setGeometry(tiles[i]);
}

}  // namespace

CameraGrid::CameraGrid(Document& document, std::function<void(CameraView&)> prepare,
                       QWidget* parent)
    : QWidget(parent), document_(document), prepare_(std::move(prepare)), still_(make_view()) {
  still_->use_own_decoders();
  still_->set_label(true, tr("A"));
  setMinimumSize(240, 160);
  connect(&document, &Document::scene_changed, this, &CameraGrid::rebuild);
  rebuild();
}

CameraView* CameraGrid::make_view() {
  auto* view = new CameraView(document_, this);
  view->lower();  // Whatever lies over the grid stays on top.
  prepare_(*view);
  connect(view, &Canvas::double_clicked, this, [this, view] {
    enlarged_ = enlarged_ == view ? nullptr : view;
    arrange();
  });
  connect(view, &Canvas::view_changed, this, &CameraGrid::changed);
  connect(view, &CameraView::frame_shown, this, &CameraGrid::changed);
  return view;
}

void CameraGrid::rebuild() {
  const std::vector<Camera>& cameras = document_.scene().cameras;
  if (views_.size() != cameras.size()) enlarged_ = nullptr;
  for (; views_.size() > cameras.size(); views_.pop_back()) delete views_.back();
  while (views_.size() < cameras.size()) views_.emplace_back(make_view())->follow_playback();
  for (std::size_t i = 0; i < cameras.size(); ++i) views_[i]->set_camera(cameras[i].id);
  arrange();
}

void CameraGrid::compare(const Anchor& a, CameraId b) {
  if (compared_ == b && still_at_ == a) return;
  compared_ = b;
  still_at_ = a;
  enlarged_ = nullptr;
  still_->show_frame({});
  still_->set_camera(a.camera);
  still_->show_frame(a.frame);
  arrange();
}

void CameraGrid::stop_comparing() {
  if (!std::exchange(compared_, {})) return;
  if (enlarged_ == still_) enlarged_ = nullptr;
  arrange();
}

// The small views go below or beside the large ones, whichever leaves those larger.
void CameraGrid::arrange_compared() {
  constexpr double kLargeShare = 0.83;
  std::vector<CameraView*> large{still_};
  std::vector<CameraView*> small;
  for (CameraView* view : views_) (view->camera()->id == compared_ ? large : small).push_back(view);
  const auto extent_in = [&large](const QRect& space) {
    const std::vector<QRect> tiles = tile(sizes_of(large), space);
    return (tiles.front() | tiles.back()).size() + QSize(4, 4);
  };
  if (small.empty()) {
    place(large, rect());
    return;
  }
  const QSize above = extent_in({0, 0, width(), qRound(kLargeShare * height())});
  const QSize beside = extent_in({0, 0, qRound(kLargeShare * width()), height()});
  if (above.width() * above.height() > beside.width() * beside.height()) {
    place(large, {0, 0, width(), above.height()});
    place(small, rect().adjusted(0, above.height(), 0, 0));
  } else {
    place(large, {0, 0, beside.width(), height()});
    place(small, rect().adjusted(beside.width(), 0, 0, 0));
  }
}

void CameraGrid::arrange() {
  // A camera has just been removed, and `rebuild` is about to follow.
  if (std::ranges::count(views_, nullptr, &CameraView::camera) > 0) return;
  if (compared_ && (still_->camera() == nullptr || document_.scene().find(*compared_) == nullptr))
    compared_.reset();
  if (enlarged_ != nullptr) {
    enlarged_->setGeometry(rect());
  } else if (compared_) {
    arrange_compared();
  } else {
    place(views_, rect());
  }
  const auto is_shown = [this](const CameraView* view) {
    return enlarged_ == nullptr || view == enlarged_;
  };
  still_->setVisible(compared_ && is_shown(still_));
  for (CameraView* view : views_) {
    view->set_label(true, view->camera()->id == compared_ ? tr("B") : QString());
    view->setVisible(is_shown(view));
  }
  Q_EMIT changed();
}

void CameraGrid::resizeEvent(QResizeEvent* /*event*/) {
  arrange();
}

}  // namespace floortrace::ui
