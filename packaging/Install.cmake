# What `cmake --install` and the Debian package hold. It runs from wherever it is put.

set(FLOORTRACE_HOMEPAGE "https://floortrace.invalid/" CACHE STRING "For the package and its AppStream data")
set(FLOORTRACE_MAINTAINER "Floortrace <floortrace@localhost>" CACHE STRING "For the package")

set(private_libraries lib/floortrace)
set(documents share/doc/floortrace)
set(desktop ${PROJECT_SOURCE_DIR}/packaging/desktop)

set_target_properties(floortrace PROPERTIES INSTALL_RPATH "$ORIGIN/../${private_libraries}")
# A CUDA build's LibTorch is gigabytes, and stays where it is.
set_target_properties(floortrace_torch PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
install(TARGETS floortrace RUNTIME DESTINATION bin)
install(TARGETS floortrace_hdf5 floortrace_images floortrace_torch LIBRARY DESTINATION ${private_libraries})

# Of OpenVINO: the runtime, two devices, and the three formats that are read.
set(openvino_parts
  cache.json libhwloc.so.* libopenvino.so.* libopenvino_intel_cpu_plugin.so libopenvino_intel_gpu_plugin.so
  libopenvino_ir_frontend.so.* libopenvino_onnx_frontend.so.* libopenvino_tensorflow_lite_frontend.so.*
  libtbb.so.* libtbbbind_*.so.* libtbbmalloc.so.*)
list(TRANSFORM openvino_parts PREPEND ${openvino_library_dir}/)
file(GLOB openvino_files ${openvino_parts})
install(FILES ${openvino_files} DESTINATION ${private_libraries})
file(GLOB openvino_licences ${openvino_library_dir}/../../openvino-*.dist-info/licenses)
if(openvino_licences)
  install(DIRECTORY ${openvino_licences}/ DESTINATION ${documents}/licences/openvino)
endif()

# Of the pretrained models: the makers' editions of the default detector and embedder. The cache
# may also hold what the tests took from strangers.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS models/manifest.json)
file(READ models/manifest.json manifest)
string(JSON model_count LENGTH "${manifest}" models)
math(EXPR last_model "${model_count} - 1")
foreach(index RANGE ${last_model})
  # A key that is absent gives a value that is false.
  foreach(key IN ITEMS name role file is_optional is_stand_in)
    string(JSON model_${key} ERROR_VARIABLE absent GET "${manifest}" models ${index} ${key})
  endforeach()
  if(model_is_optional OR model_is_stand_in OR model_role STREQUAL "keypoints")
    continue()
  endif()
  list(APPEND CPACK_FLOORTRACE_MODELS ${model_name})
  set(model_files ${model_file})
  # Only a CUDA build has a use for the models' TorchScript.
  if(FLOORTRACE_TORCH)
    cmake_path(REPLACE_EXTENSION model_file LAST_ONLY torchscript)
    list(APPEND model_files ${model_file})
  endif()
  list(TRANSFORM model_files PREPEND ${FLOORTRACE_CACHE}/models/)
  foreach(file IN LISTS model_files)
    install(FILES ${file} ${file}.receipt DESTINATION share/floortrace/models OPTIONAL)
  endforeach()
endforeach()
install(DIRECTORY models/ DESTINATION share/floortrace/models
  PATTERN CMakeLists.txt EXCLUDE PATTERN *.md EXCLUDE PATTERN convert EXCLUDE)
install(DIRECTORY models/convert DESTINATION share/floortrace PATTERN __pycache__ EXCLUDE)
install(DIRECTORY resources/demo/ DESTINATION share/floortrace/demo-pairs)
install(FILES ${FLOORTRACE_CACHE}/demo/vtest.avi DESTINATION share/floortrace/demo)
install(FILES packaging/Snakefile DESTINATION share/floortrace)

install(FILES README.md CHANGELOG.md LICENSE packaging/copyright DESTINATION ${documents})
install(DIRECTORY docs models translations DESTINATION ${documents} FILES_MATCHING PATTERN *.md PATTERN *.jpg PATTERN *.gif)
install(DIRECTORY ${FLOORTRACE_CACHE}/licences DESTINATION ${documents})

configure_file(${desktop}/metainfo.xml.in io.floortrace.Floortrace.metainfo.xml @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/io.floortrace.Floortrace.metainfo.xml DESTINATION share/metainfo)
install(FILES ${desktop}/floortrace.desktop DESTINATION share/applications)
install(FILES ${desktop}/mime.xml DESTINATION share/mime/packages RENAME floortrace.xml)
install(FILES ${desktop}/completion.bash DESTINATION share/bash-completion/completions RENAME floortrace)
install(FILES resources/icons/floortrace.svg DESTINATION share/icons/hicolor/scalable/apps)

install(CODE "execute_process(
  COMMAND \"${desktop}/man-page\" \"$<TARGET_FILE:floortrace>\" COMMAND gzip -9n
  OUTPUT_FILE \"${PROJECT_BINARY_DIR}/floortrace.1.gz\" COMMAND_ERROR_IS_FATAL ANY)")
install(FILES ${PROJECT_BINARY_DIR}/floortrace.1.gz DESTINATION share/man/man1)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME floortrace)
set(CPACK_PACKAGE_CONTACT ${FLOORTRACE_MAINTAINER})
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "trajectories in metres from several cameras")
set(CPACK_PACKAGE_DESCRIPTION
"Floortrace turns recordings from several cameras into one trajectory per
person, in metres, on a floor plan.

The default detector's weights are under the AGPL-3.0, and the default embedder
and Floortrace's own networks were trained on data that is for research only.
DETR, RTMDet-nano or YOLOX-nano, and Intel's
person-reidentification-retail-0287, all under Apache-2.0, can replace them: see
/usr/share/doc/floortrace/copyright.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS_PRIVATE_DIRS ${openvino_library_dir})
set(CPACK_DEBIAN_PACKAGE_DEPENDS "fonts-dejavu-core, libopenblas0-openmp, qt6-qpa-plugins")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-wqy-microhei, qt6-translations-l10n, qt6-wayland")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "intel-opencl-icd, snakemake")
set(CPACK_DEBIAN_COMPRESSION_TYPE zstd)
set(CPACK_PRE_BUILD_SCRIPTS ${PROJECT_SOURCE_DIR}/packaging/RequireModels.cmake)
include(CPack)
