#include "ui/views/camera_grid.h"

#include "ui/convert.h"
#include "ui/document/document.h"
#include "ui/painting/tiling.h"

namespace floortrace::ui {

CameraGrid::CameraGrid(Document& document, std::function<void(CameraView&)> prepare,
                       QWidget* parent)
    : QWidget(parent), document_(document), prepare_(std::move(prepare)) {
  setMinimumSize(240, 160);
  connect(&document, &Document::scene_changed, this, &CameraGrid::rebuild);
  rebuild();
}

void CameraGrid::rebuild() {
  const std::vector<Camera>& cameras = document_.scene().cameras;
  if (views_.size() != cameras.size()) enlarged_ = nullptr;
  for (; views_.size() > cameras.size(); views_.pop_back()) delete views_.back();
  while (views_.size() < cameras.size()) {
    auto* view = views_.emplace_back(new CameraView(document_, this));
    view->follow_playback();
    prepare_(*view);
    connect(view, &Canvas::double_clicked, this, [this, view] {
      enlarged_ = enlarged_ == view ? nullptr : view;
      arrange();
    });
  }
  for (std::size_t i = 0; i < cameras.size(); ++i) views_[i]->set_camera(cameras[i].id);
  arrange();
}

void CameraGrid::arrange() {
  std::vector<QSizeF> sizes;
  for (const Camera& camera : document_.scene().cameras)
    sizes.push_back(rect_of(camera.size).size());
  const std::vector<QRect> tiles = tile(sizes, rect());
  for (std::size_t i = 0; i < views_.size(); ++i) {
    views_[i]->setGeometry(views_[i] == enlarged_ ? rect() : tiles[i]);
    views_[i]->setVisible(enlarged_ == nullptr || views_[i] == enlarged_);
  }
}

void CameraGrid::resizeEvent(QResizeEvent* /*event*/) {
  arrange();
}

}  // namespace floortrace::ui
