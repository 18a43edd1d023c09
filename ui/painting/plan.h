#pragma once

#include <QImage>
#include <QPainter>
#include <vector>

#include "core/scene/scene.h"

namespace floortrace::ui {

// The plan's mipmap, each level half the size of the one before. Thin walls would break up if a
// large plan were shrunk in one step. Throws FileError.
std::vector<QImage> levels_of(const Plan& plan);

void paint_plan(QPainter& painter, const QTransform& view, const Plan& plan,
                const std::vector<QImage>& levels);

// The bytes of a PNG file. Throws FileError.
std::string png_of_svg(const std::filesystem::path& file);

}  // namespace floortrace::ui
