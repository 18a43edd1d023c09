#include <algorithm>
#include <cstddef>

#include <hdf5.h>

#include "core/formats/hdf5.h"

namespace floortrace {
namespace {

// Owns an HDF5 object. An HDF5 call that is given a failed handle fails in turn.
class Handle {
 public:
  Handle(hid_t id) : id_(id) {}
  ~Handle() {
    if (id_ >= 0) H5Idec_ref(id_);
  }
  Handle(const Handle&) = delete;
  Handle& operator=(const Handle&) = delete;

  operator hid_t() const { return id_; }

 private:
  hid_t id_;
};

bool write_attribute(hid_t owner, const char* name, hid_t type, const void* value) {
  const Handle single = H5Screate(H5S_SCALAR);
  const Handle attribute = H5Acreate2(owner, name, type, single, H5P_DEFAULT, H5P_DEFAULT);
  return H5Awrite(attribute, type, value) >= 0;
}

bool write_text(hid_t owner, const char* name, const std::string& text) {
  // Python reads only text of variable length as a string.
  const Handle type = H5Tcopy(H5T_C_S1);
  H5Tset_size(type, H5T_VARIABLE);
  H5Tset_cset(type, H5T_CSET_UTF8);
  const char* letters = text.c_str();
  return write_attribute(owner, name, type, static_cast<const void*>(&letters));
}

bool write_rows(hid_t file, const ArchivedTrajectories& content) {
  using Row = ArchivedTrajectories::Row;
  const Handle type = H5Tcreate(H5T_COMPOUND, sizeof(Row));
  H5Tinsert(type, "id", offsetof(Row, id), H5T_NATIVE_INT64);
  H5Tinsert(type, "frame", offsetof(Row, frame), H5T_NATIVE_INT64);
  H5Tinsert(type, "x", offsetof(Row, x), H5T_NATIVE_DOUBLE);
  H5Tinsert(type, "y", offsetof(Row, y), H5T_NATIVE_DOUBLE);
  H5Tinsert(type, "z", offsetof(Row, z), H5T_NATIVE_DOUBLE);
  const hsize_t count = content.rows.size();
  const Handle extent = H5Screate_simple(1, &count, nullptr);
  // So that the same result gives the same bytes.
  const Handle settings = H5Pcreate(H5P_DATASET_CREATE);
  H5Pset_obj_track_times(settings, false);
  const Handle table =
      H5Dcreate2(file, "trajectory", type, extent, H5P_DEFAULT, settings, H5P_DEFAULT);
  return (count == 0 ||
          H5Dwrite(table, type, H5S_ALL, H5S_ALL, H5P_DEFAULT, content.rows.data()) >= 0) &&
         write_attribute(table, "fps", H5T_NATIVE_DOUBLE, &content.rate_hz);
}

}  // namespace
}  // namespace floortrace

bool floortrace_write_hdf5(const floortrace::ArchivedTrajectories* content, std::string* bytes) {
  using floortrace::Handle;
  constexpr std::size_t kGrowthBytes = 1U << 20U;
  H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
  const Handle in_memory = H5Pcreate(H5P_FILE_ACCESS);
  H5Pset_fapl_core(in_memory, kGrowthBytes, false);
  // HDF5 first looks for a file of this name, so it must be one that cannot exist.
  const Handle file = H5Fcreate("/dev/null/trajectories", H5F_ACC_TRUNC, H5P_DEFAULT, in_memory);
  if (!floortrace::write_rows(file, *content) ||
      !floortrace::write_text(file, "wkt_geometry", content->walkable_area) ||
      H5Fflush(file, H5F_SCOPE_GLOBAL) < 0)
    return false;
  bytes->resize(std::max<ssize_t>(0, H5Fget_file_image(file, nullptr, 0)));
  return H5Fget_file_image(file, bytes->data(), bytes->size()) > 0;
}
