<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>Core</name>
    <message>
        <source>the rate is {}, but must be from {} to the cameras&apos; {:.5g} a second</source>
        <translation>速率为 {}，但必须介于 {} 与摄像机的每秒 {:.5g} 帧之间</translation>
    </message>
    <message>
        <source>the time span holds no frame; the recording runs from {:.6g} to {:.6g} s</source>
        <translation>该时间段内没有帧；录像从 {:.6g} 秒到 {:.6g} 秒</translation>
    </message>
    <message>
        <source>there is no person {}</source>
        <translation>没有行人 {}</translation>
    </message>
    <message>
        <source>people are given as numbers, such as 3, 7-9, not as &quot;{:.40}&quot;</source>
        <translation>行人须用编号表示，如 3, 7-9，而不是“{:.40}”</translation>
    </message>
    <message>
        <source>{}, line {}: {}</source>
        <translation>{}，第 {} 行：{}</translation>
    </message>
    <message>
        <source>cannot be written: {}</source>
        <translation>无法写入：{}</translation>
    </message>
    <message>
        <source>no such file</source>
        <translation>文件不存在</translation>
    </message>
    <message>
        <source>cannot be read: {}</source>
        <translation>无法读取：{}</translation>
    </message>
    <message>
        <source>is a folder, not a file</source>
        <translation>是文件夹，不是文件</translation>
    </message>
    <message>
        <source>is not a regular file</source>
        <translation>不是普通文件</translation>
    </message>
    <message>
        <source>is larger than the limit of {} MiB</source>
        <translation>超过 {} MiB 的上限</translation>
    </message>
    <message>
        <source>could not be read to its end</source>
        <translation>未能读到文件末尾</translation>
    </message>
    <message>
        <source>cannot be written: it is a folder</source>
        <translation>无法写入：这是一个文件夹</translation>
    </message>
    <message>
        <source>cannot make this folder: {}</source>
        <translation>无法创建此文件夹：{}</translation>
    </message>
    <message>
        <source>cannot list this folder: {}</source>
        <translation>无法列出此文件夹：{}</translation>
    </message>
    <message>
        <source>is not well-formed XML: {}</source>
        <translation>不是格式正确的 XML：{}</translation>
    </message>
    <message>
        <source>is XML, but not CVAT&apos;s: it has no &lt;annotations&gt;</source>
        <translation>是 XML，但不是 CVAT 的：缺少 &lt;annotations&gt;</translation>
    </message>
    <message>
        <source>is &quot;CVAT for images&quot;, which has no tracks; export &quot;CVAT for video&quot;</source>
        <translation>是“CVAT for images”格式，不含轨迹；请导出“CVAT for video”</translation>
    </message>
    <message>
        <source>holds a project of several videos; export each task by itself</source>
        <translation>包含多个视频的项目；请逐个导出任务</translation>
    </message>
    <message>
        <source>is nested deeper than the limit of {}</source>
        <translation>嵌套深度超过 {} 层的上限</translation>
    </message>
    <message>
        <source>{} is missing</source>
        <translation>缺少 {}</translation>
    </message>
    <message>
        <source>{} is &quot;{:.40}&quot;, which is not a plain number</source>
        <translation>{} 为“{:.40}”，不是纯数字</translation>
    </message>
    <message>
        <source>{} is {}, but must be a whole number from 0 to {}</source>
        <translation>{} 为 {}，但必须是 0 到 {} 的整数</translation>
    </message>
    <message>
        <source>is of a {} x {} video, but camera {} is {} x {}</source>
        <translation>对应 {} x {} 的视频，但摄像机 {} 为 {} x {}</translation>
    </message>
    <message>
        <source>the track has two boxes in frame {}</source>
        <translation>该轨迹在第 {} 帧有两个框</translation>
    </message>
    <message>
        <source>holds more than the limit of {} boxes</source>
        <translation>超过 {} 个框的上限</translation>
    </message>
    <message>
        <source>the frame is {}, but frames count from 1</source>
        <translation>帧号为 {}，但帧号从 1 开始</translation>
    </message>
    <message>
        <source>the frame is {}, but the camera has only {}</source>
        <translation>帧号为 {}，但该摄像机只有 {} 帧</translation>
    </message>
    <message>
        <source>has {} rows, but there are {} detections</source>
        <translation>有 {} 行，但检测结果有 {} 个</translation>
    </message>
    <message>
        <source>{}: scores run from {} to {}, not 0 to 1, so only their order is used</source>
        <translation>{}：分数范围为 {} 到 {}，而非 0 到 1，因此只使用其排序</translation>
    </message>
    <message>
        <source>{}: boxes less than a pixel wide or high are left out: {}</source>
        <translation>{}：已略去宽或高不足一个像素的框：{}</translation>
    </message>
    <message>
        <source>the motion scales the picture by {:.3g}; expected a 2 x 3 affine map, by rows</source>
        <translation>该运动将画面缩放了 {:.3g} 倍；应为按行排列的 2 x 3 仿射变换</translation>
    </message>
    <message>
        <source>{} is a file for each camera: name a folder, or choose one camera</source>
        <translation>{} 为每台摄像机生成一个文件：请指定文件夹，或只选一台摄像机</translation>
    </message>
    <message>
        <source>nobody is on the floor in this export; a camera needs point pairs for that</source>
        <translation>此次导出中没有人位于地面上；摄像机需要有点对才能定位</translation>
    </message>
    <message>
        <source>at a lower rate, brief crossings and stays may be missed</source>
        <translation>速率较低时，可能漏掉短暂的穿越和停留</translation>
    </message>
    <message>
        <source>there is no export format &quot;{}&quot;</source>
        <translation>没有导出格式“{}”</translation>
    </message>
    <message>
        <source>is the project itself; choose another name for the export</source>
        <translation>是项目文件本身；请为导出另选名称</translation>
    </message>
    <message>
        <source>is named as a project is; choose another name for the export</source>
        <translation>名称与项目文件同类；请为导出另选名称</translation>
    </message>
    <message>
        <source>is the footage of camera {}; choose another name for the export</source>
        <translation>是摄像机 {} 的录像；请为导出另选名称</translation>
    </message>
    <message>
        <source>holds neither a gt.txt nor an annotations.xml</source>
        <translation>既不含 gt.txt，也不含 annotations.xml</translation>
    </message>
    <message>
        <source>has frames 0 to {0}, but the camera has only {0}</source>
        <translation>包含第 0 到 {0} 帧，但该摄像机只有 {0} 帧</translation>
    </message>
    <message>
        <source>is for camera {}, and so is {}</source>
        <translation>属于摄像机 {}，而 {} 也属于它</translation>
    </message>
    <message>
        <source>is not named after a camera; say which camera it is for</source>
        <translation>未以摄像机命名；请指明它属于哪台摄像机</translation>
    </message>
    <message>
        <source>holds no file that is named after one of the cameras</source>
        <translation>不含以任一摄像机命名的文件</translation>
    </message>
    <message>
        <source>{}: boxes of other classes, or flagged to be ignored, are left out: {}</source>
        <translation>{}：已略去其他类别或标为忽略的框：{}</translation>
    </message>
    <message>
        <source>holds no box of a person inside the {} x {} picture of camera {}</source>
        <translation>在摄像机 {2} 的 {0} x {1} 画面内没有任何行人框</translation>
    </message>
    <message>
        <source>no such file or folder</source>
        <translation>文件或文件夹不存在</translation>
    </message>
    <message>
        <source>holds no videos, pictures or camera folders</source>
        <translation>不含视频、图片或摄像机文件夹</translation>
    </message>
    <message>
        <source>gives a picture of {} x {}, but {} is {} x {}</source>
        <translation>给出的画面为 {} x {}，但 {} 为 {} x {}</translation>
    </message>
    <message>
        <source>{}: has {} frames, though seqinfo.ini says {}; all are used</source>
        <translation>{}：有 {} 帧，而 seqinfo.ini 写的是 {}；将全部使用</translation>
    </message>
    <message>
        <source>footage and detections are both missing: there is no video.*, img1/ or det/det.txt</source>
        <translation>录像和检测结果都缺失：没有 video.*、img1/ 或 det/det.txt</translation>
    </message>
    <message>
        <source>must give frameRate, imWidth and imHeight for a camera without footage</source>
        <translation>对于没有录像的摄像机，必须给出 frameRate、imWidth 和 imHeight</translation>
    </message>
    <message>
        <source>differs from the area that the project already has</source>
        <translation>与项目已有的范围不同</translation>
    </message>
    <message>
        <source>no such folder</source>
        <translation>文件夹不存在</translation>
    </message>
    <message>
        <source>must give imWidth and imHeight for a camera without footage</source>
        <translation>对于没有录像的摄像机，必须给出 imWidth 和 imHeight</translation>
    </message>
    <message>
        <source>holds no point pairs, and at least 4 are needed</source>
        <translation>不含点对，而至少需要 4 对</translation>
    </message>
    <message>
        <source>holds no labelled boxes: no gt/gt.txt</source>
        <translation>不含标注框：没有 gt/gt.txt</translation>
    </message>
    <message>
        <source>{}: no such file, so the floor is not scored</source>
        <translation>{}：文件不存在，因此不对地面位置评分</translation>
    </message>
    <message>
        <source>holds no labels: no gt/gt.txt and no floor_gt.csv</source>
        <translation>不含标注：没有 gt/gt.txt，也没有 floor_gt.csv</translation>
    </message>
    <message>
        <source>frame {} holds id {} twice</source>
        <translation>第 {} 帧中编号 {} 出现了两次</translation>
    </message>
    <message>
        <source>is not a NumPy array file</source>
        <translation>不是 NumPy 数组文件</translation>
    </message>
    <message>
        <source>does not hold 16, 32 or 64-bit floats</source>
        <translation>不含 16、32 或 64 位浮点数</translation>
    </message>
    <message>
        <source>is not a table of one row for each detection</source>
        <translation>不是每个检测结果一行的表</translation>
    </message>
    <message>
        <source>is truncated: it should hold {} x {} values</source>
        <translation>已被截断：应含 {} x {} 个值</translation>
    </message>
    <message>
        <source>row {} holds a value that is not a finite number</source>
        <translation>第 {} 行含有非有限数值</translation>
    </message>
    <message>
        <source>&quot;{:.40}&quot; is not a number</source>
        <translation>“{:.40}”不是数字</translation>
    </message>
    <message>
        <source>a world file has 6 numbers, and this has {}</source>
        <translation>世界文件应有 6 个数，而此文件有 {} 个</translation>
    </message>
    <message>
        <source>enable is &quot;{:.40}&quot;, but must be 1 or 0</source>
        <translation>enable 为“{:.40}”，但必须是 1 或 0</translation>
    </message>
    <message>
        <source>the pixel {}, {} is far outside the {} x {} picture</source>
        <translation>像素 {}, {} 远在 {} x {} 的画面之外</translation>
    </message>
    <message>
        <source>holds no point pairs</source>
        <translation>不含点对</translation>
    </message>
    <message>
        <source>name is missing</source>
        <translation>缺少 name</translation>
    </message>
    <message>
        <source>the corners of &quot;{:.40}&quot; must stand together</source>
        <translation>“{:.40}”的各顶点必须连续排列</translation>
    </message>
    <message>
        <source>holds no lines or zones</source>
        <translation>不含计数线或区域</translation>
    </message>
    <message>
        <source>&quot;{:.40}&quot; is a single point; a line needs two corners, and a zone three</source>
        <translation>“{:.40}”只有一个点；计数线需要两个顶点，区域需要三个</translation>
    </message>
    <message>
        <source>an area needs at least 3 corners, and this has {}</source>
        <translation>范围至少需要 3 个顶点，而这里只有 {} 个</translation>
    </message>
    <message>
        <source>a number from {} to {}</source>
        <translation>{} 到 {} 之间的数</translation>
    </message>
    <message>
        <source>a whole number, without separators</source>
        <translation>不带分隔符的整数</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true 或 false</translation>
    </message>
    <message>
        <source>{} was given another value on line {}</source>
        <translation>{} 在第 {} 行被赋了另一个值</translation>
    </message>
    <message>
        <source>{} is &quot;{:.40}&quot;, but must be {}</source>
        <translation>{} 为“{:.40}”，但必须是{}</translation>
    </message>
    <message>
        <source>gives only one of imWidth and imHeight</source>
        <translation>只给出了 imWidth 和 imHeight 中的一个</translation>
    </message>
    <message>
        <source>is empty; it needs a header line with the columns {}</source>
        <translation>是空的；需要含有以下列的表头：{}</translation>
    </message>
    <message>
        <source>lacks a header line with the columns {}</source>
        <translation>缺少含有以下列的表头：{}</translation>
    </message>
    <message>
        <source>the line is longer than the limit of {} characters</source>
        <translation>该行超过 {} 个字符的上限</translation>
    </message>
    <message>
        <source>two columns are called {}</source>
        <translation>有两列都叫 {}</translation>
    </message>
    <message>
        <source>the header lacks the columns {}</source>
        <translation>表头缺少以下列：{}</translation>
    </message>
    <message>
        <source>holds no rows of numbers</source>
        <translation>不含数字行</translation>
    </message>
    <message>
        <source>the row has fewer than the {} values needed</source>
        <translation>该行的值少于所需的 {} 个</translation>
    </message>
    <message>
        <source>the row has {} values, but the first row has {}</source>
        <translation>该行有 {} 个值，而第一行有 {} 个</translation>
    </message>
    <message>
        <source>the row has {} values, but the header has {}</source>
        <translation>该行有 {} 个值，而表头有 {} 个</translation>
    </message>
    <message>
        <source>{} is &quot;{}&quot; among whole numbers; if that means thousands, save the file without separators</source>
        <translation>{} 为“{}”，而其余都是整数；若这是千位分隔，请去掉分隔符后保存</translation>
    </message>
    <message>
        <source>{} is {}, which is too large</source>
        <translation>{} 为 {}，数值过大</translation>
    </message>
    <message>
        <source>{} is &quot;{}&quot;, but earlier numbers have &quot;{}&quot; as their decimal mark; use one mark, and no thousands separators</source>
        <translation>{} 为“{}”，但前面的数以“{}”作小数点；请统一小数点，且不要用千位分隔符</translation>
    </message>
    <message>
        <source>{} is {}, which is not a whole number</source>
        <translation>{} 为 {}，不是整数</translation>
    </message>
    <message>
        <source>a zip file could not be made</source>
        <translation>无法生成 zip 文件</translation>
    </message>
    <message>
        <source>is a zip file that is truncated, damaged or locked by a password</source>
        <translation>是已截断、已损坏或有密码保护的 zip 文件</translation>
    </message>
    <message>
        <source>holds more than one {}; unpack it, and choose one</source>
        <translation>含有多个 {}；请解压后选择其一</translation>
    </message>
    <message>
        <source>its {} is larger than the limit of {} MiB</source>
        <translation>其中的 {} 超过 {} MiB 的上限</translation>
    </message>
    <message>
        <source>two people who pass close to each other</source>
        <translation>彼此擦肩而过的两个人</translation>
    </message>
    <message>
        <source>tracklets rightly judged one person or two (%), less the mean cut error</source>
        <translation>正确判为一人或两人的轨迹片段（%）减去平均切分误差</translation>
    </message>
    <message>
        <source>there is too little to validate on: no {}</source>
        <translation>可供验证的数据太少：没有{}</translation>
    </message>
    <message>
        <source>there is too little to learn from: no {}</source>
        <translation>可供学习的数据太少：没有{}</translation>
    </message>
    <message>
        <source>two people with embeddings who are seen at once</source>
        <translation>同时出现且带有特征向量的两个人</translation>
    </message>
    <message>
        <source>chance (%) that one person&apos;s two looks are nearer than two people&apos;s</source>
        <translation>同一人的两次外观比两人的外观更接近的概率（%）</translation>
    </message>
    <message>
        <source>walk of some seconds</source>
        <translation>持续数秒的行走</translation>
    </message>
    <message>
        <source>share (%) of the centre&apos;s movement that is foreseen</source>
        <translation>中心位移中被预测到的比例（%）</translation>
    </message>
    <message>
        <source>people walking in every direction before a still camera, with footage</source>
        <translation>在固定摄像机前朝各方向行走且有录像的人</translation>
    </message>
    <message>
        <source>agreement (%) with the direction of walking, where chance is 25</source>
        <translation>与行走方向的一致率（%，随机水平为 25）</translation>
    </message>
    <message>
        <source>two people who come near each other</source>
        <translation>彼此靠近的两个人</translation>
    </message>
    <message>
        <source>pairs judged rightly (%)</source>
        <translation>判断正确的配对比例（%）</translation>
    </message>
    <message>
        <source>{}: {:.1f} after {} steps, from {:.1f}</source>
        <translation>{0}：{2} 步后为 {1:.1f}，起始为 {3:.1f}</translation>
    </message>
    <message>
        <source>; the training-free rule scores {:.1f}</source>
        <translation>；免训练规则得分为 {:.1f}</translation>
    </message>
    <message>
        <source>{}. The score is the {}, on people held out.</source>
        <translation>{}。得分是在留出的行人上测得的{}。</translation>
    </message>
    <message>
        <source>the weights to start from are of another network, or for other embeddings</source>
        <translation>起始权重属于另一个网络或另一种特征向量</translation>
    </message>
    <message>
        <source>training the {} network diverged at step {}</source>
        <translation>{} 网络的训练在第 {} 步发散</translation>
    </message>
    <message>
        <source>{}, loss {:.2f}</source>
        <translation>{}，损失 {:.2f}</translation>
    </message>
    <message>
        <source>cannot be loaded: {}</source>
        <translation>无法加载：{}</translation>
    </message>
    <message>
        <source>CUDA cannot be used: no NVIDIA GPU with a working driver was found</source>
        <translation>无法使用 CUDA：未找到驱动正常的 NVIDIA GPU</translation>
    </message>
    <message>
        <source>CUDA cannot be used: this build&apos;s LibTorch was made without it; `packaging/bootstrap --cuda` builds with it</source>
        <translation>无法使用 CUDA：此版本的 LibTorch 不含 CUDA；可用 `packaging/bootstrap --cuda` 构建</translation>
    </message>
    <message>
        <source>the {} network cannot be loaded: {}</source>
        <translation>无法加载 {} 网络：{}</translation>
    </message>
    <message>
        <source>OpenVINO cannot run it at {} x {}: {}</source>
        <translation>OpenVINO 无法以 {} x {} 运行它：{}</translation>
    </message>
    <message>
        <source>expected an ONNX, OpenVINO (.xml with its .bin) or TensorFlow Lite model, but found a file that is none of these, or is damaged</source>
        <translation>应为 ONNX、OpenVINO（.xml 及其 .bin）或 TensorFlow Lite 模型，但该文件都不是，或已损坏</translation>
    </message>
    <message>
        <source>expected a score for class {}, but found only {} classes</source>
        <translation>应有类别 {} 的分数，但只有 {} 个类别</translation>
    </message>
    <message>
        <source>expected {} cells for strides 8, 16 and 32, but found {}</source>
        <translation>步长 8、16 和 32 应有 {} 个单元，实际为 {}</translation>
    </message>
    <message>
        <source>wrong hash: it was made from weights with SHA-256 {}, but the manifest expects {}; {}</source>
        <translation>哈希不符：它来自 SHA-256 为 {} 的权重，而清单要求 {}；{}</translation>
    </message>
    <message>
        <source>no such file; {}</source>
        <translation>文件不存在；{}</translation>
    </message>
    <message>
        <source>wrong hash: its SHA-256 is {}, not {}; {}</source>
        <translation>哈希不符：其 SHA-256 为 {}，而非 {}；{}</translation>
    </message>
    <message>
        <source>expected &quot;{}&quot; to be {}, but found {}</source>
        <translation>“{}”应为{}，实际为 {}</translation>
    </message>
    <message>
        <source>rgb or bgr</source>
        <translation>rgb 或 bgr</translation>
    </message>
    <message>
        <source>three numbers</source>
        <translation>三个数</translation>
    </message>
    <message>
        <source>above 0</source>
        <translation>大于 0</translation>
    </message>
    <message>
        <source>at least 16</source>
        <translation>至少 16</translation>
    </message>
    <message>
        <source>is not a model manifest: {}</source>
        <translation>不是模型清单：{}</translation>
    </message>
    <message>
        <source>names no {}</source>
        <translation>未列出 {}</translation>
    </message>
    <message>
        <source>expected &quot;output&quot; to be {}, but found &quot;{}&quot;</source>
        <translation>“output”应为 {}，实际为“{}”</translation>
    </message>
    <message>
        <source>does not fit as the {}: expected the output {}, but found {}</source>
        <translation>不能用作 {}：输出应为 {}，实际为 {}</translation>
    </message>
    <message>
        <source>; or </source>
        <translation>；或 </translation>
    </message>
    <message>
        <source>expected a JSON object, but found {}</source>
        <translation>应为 JSON 对象，实际为 {}</translation>
    </message>
    <message>
        <source>expected only the keys {}, but found &quot;{}&quot;</source>
        <translation>只允许以下键：{}，却出现了“{}”</translation>
    </message>
    <message>
        <source>does not fit: expected one input of 1 x 3 x height x width, but found {}</source>
        <translation>不适用：应有一个 1 x 3 x 高 x 宽的输入，实际为 {}</translation>
    </message>
    <message>
        <source>is not a model descriptor: {}</source>
        <translation>不是模型描述文件：{}</translation>
    </message>
    <message>
        <source>camera {} is not on the floor, so it is tracked in the picture instead</source>
        <translation>摄像机 {} 未定位到地面，因此改在画面中跟踪</translation>
    </message>
    <message>
        <source>camera {}: {}</source>
        <translation>摄像机 {}：{}</translation>
    </message>
    <message>
        <source>has no result to learn from; run it first</source>
        <translation>没有可供学习的结果；请先运行</translation>
    </message>
    <message>
        <source>has no embeddings of one kind to learn from: that takes footage, or a det.npy for every camera</source>
        <translation>没有同类的特征向量可供学习：每台摄像机都需要录像或 det.npy</translation>
    </message>
    <message>
        <source>no such file; `packaging/bootstrap build` fetches the demo footage</source>
        <translation>文件不存在；`packaging/bootstrap build` 可获取演示录像</translation>
    </message>
    <message>
        <source>cutting the demo&apos;s cameras</source>
        <translation>正在裁剪演示的摄像机画面</translation>
    </message>
    <message>
        <source>the demo&apos;s three cameras are windows cut from one view of PETS 2009 S2.L1 (Ferryman and Shahrokni)</source>
        <translation>演示中的三台摄像机是从 PETS 2009 S2.L1（Ferryman 与 Shahrokni）的一个视角裁剪而来的</translation>
    </message>
    <message>
        <source>is another project; give the demo a folder of its own</source>
        <translation>是另一个项目；请为演示单独指定文件夹</translation>
    </message>
    <message>
        <source>is one of the inputs; choose another name for the weights</source>
        <translation>是输入之一；请为权重另选名称</translation>
    </message>
    <message>
        <source>checkpoint at step {}: {:.1f}</source>
        <translation>第 {} 步的检查点：{:.1f}</translation>
    </message>
    <message>
        <source>is not a file of Floortrace weights</source>
        <translation>不是 Floortrace 权重文件</translation>
    </message>
    <message>
        <source>is damaged or truncated: it fails its checksum</source>
        <translation>已损坏或被截断：校验和不符</translation>
    </message>
    <message>
        <source>holds the weights of another network</source>
        <translation>包含的是另一个网络的权重</translation>
    </message>
    <message>
        <source>it sees only boxes, and the training-free rule judges looks</source>
        <translation>它只看框，外观由免训练规则判断</translation>
    </message>
    <message>
        <source>the training-free rule stands in</source>
        <translation>改用免训练规则</translation>
    </message>
    <message>
        <source>there are no embeddings of one kind for the {} network: {}</source>
        <translation>没有可供 {} 网络使用的同类特征向量：{}</translation>
    </message>
    <message>
        <source>there is no option &quot;{}&quot;; `floortrace run --help` lists them</source>
        <translation>没有选项“{}”；`floortrace run --help` 可列出全部选项</translation>
    </message>
    <message>
        <source>{} is &quot;{}&quot;, but must be {}</source>
        <translation>{} 为“{}”，但必须是 {}</translation>
    </message>
    <message>
        <source>corrections that do not fit this run&apos;s boxes: {}; they are kept, and the Review page lists them</source>
        <translation>与本次运行的框不匹配的修正：{}；它们会被保留，并列在“审核”页中</translation>
    </message>
    <message>
        <source>there is no question &quot;{}&quot;; `floortrace review` lists those that are open</source>
        <translation>没有问题“{}”；`floortrace review` 可列出待答的问题</translation>
    </message>
    <message>
        <source>camera {} {}</source>
        <translation>摄像机 {} {}</translation>
    </message>
    <message>
        <source>has no footage to detect in: its given detections are used</source>
        <translation>没有可供检测的录像：将使用给定的检测结果</translation>
    </message>
    <message>
        <source>{} was made from other inputs; it is kept as {}</source>
        <translation>{} 由其他输入生成；已保留为 {}</translation>
    </message>
    <message>
        <source>has no cameras yet</source>
        <translation>还没有摄像机</translation>
    </message>
    <message>
        <source>has no shard &quot;{}&quot; with its present settings and this machine&apos;s models; `floortrace shards` lists them</source>
        <translation>按当前设置和本机模型，没有分片“{}”；`floortrace shards` 可列出全部分片</translation>
    </message>
    <message>
        <source>is not a finished shard</source>
        <translation>不是已完成的分片</translation>
    </message>
    <message>
        <source>was made from other footage, settings or models than the project now has</source>
        <translation>所用的录像、设置或模型与项目当前的不同</translation>
    </message>
    <message>
        <source>on plane &quot;{}&quot;, {}</source>
        <translation>在平面“{}”上，{}</translation>
    </message>
    <message>
        <source>too few point pairs: there are {}, and at least 4 are needed</source>
        <translation>点对太少：现有 {} 对，至少需要 4 对</translation>
    </message>
    <message>
        <source>the point pairs are collinear: in the picture, all or all but one lie on one line; add pairs away from it</source>
        <translation>点对共线：在画面中，全部或除一个以外的点都在一条直线上；请在远离该线处添加点对</translation>
    </message>
    <message>
        <source>the point pairs are collinear: on the floor, all or all but one lie on one line; add pairs away from it</source>
        <translation>点对共线：在地面上，全部或除一个以外的点都在一条直线上；请在远离该线处添加点对</translation>
    </message>
    <message>
        <source>no camera could see the point pairs as they are given: two of them are probably mixed up</source>
        <translation>任何摄像机都不可能这样看到这些点对：可能有两对弄混了</translation>
    </message>
    <message>
        <source>there is no camera &quot;{}&quot; among the project&apos;s: {}</source>
        <translation>项目中没有摄像机“{}”；现有：{}</translation>
    </message>
    <message>
        <source>is in use by another Floortrace; close it there, or wait until that has finished</source>
        <translation>正被另一个 Floortrace 使用；请在那边关闭它，或等待其完成</translation>
    </message>
    <message>
        <source>stored data fails its checksum</source>
        <translation>所存数据的校验和不符</translation>
    </message>
    <message>
        <source>already exists; choose another name, or remove it first</source>
        <translation>已存在；请另选名称，或先将其删除</translation>
    </message>
    <message>
        <source>is not a Floortrace project</source>
        <translation>不是 Floortrace 项目</translation>
    </message>
    <message>
        <source>is damaged: it has no format version</source>
        <translation>已损坏：没有格式版本号</translation>
    </message>
    <message>
        <source>was saved by a newer Floortrace: its format is version {}, and this one reads up to {}</source>
        <translation>由更新的 Floortrace 保存：其格式版本为 {}，而本程序最高支持 {}</translation>
    </message>
    <message>
        <source>is being written by another program; try again when that has finished</source>
        <translation>正被另一个程序写入；请待其完成后重试</translation>
    </message>
    <message>
        <source>cannot be written: the disk is full</source>
        <translation>无法写入：磁盘已满</translation>
    </message>
    <message>
        <source>cannot be written: it or its folder is read-only</source>
        <translation>无法写入：该文件或其文件夹为只读</translation>
    </message>
    <message>
        <source>cannot be read or written: {}</source>
        <translation>无法读取或写入：{}</translation>
    </message>
    <message>
        <source>is damaged or truncated: {}</source>
        <translation>已损坏或被截断：{}</translation>
    </message>
    <message>
        <source>is damaged: {}</source>
        <translation>已损坏：{}</translation>
    </message>
    <message>
        <source>is empty, not a video</source>
        <translation>是空文件，不是视频</translation>
    </message>
    <message>
        <source>is not a video, or is truncated or damaged</source>
        <translation>不是视频，或已被截断、损坏</translation>
    </message>
    <message>
        <source>is not a video: it holds no moving pictures</source>
        <translation>不是视频：不含活动画面</translation>
    </message>
    <message>
        <source>FFmpeg has no decoder for its codec, {}</source>
        <translation>FFmpeg 没有其编码格式 {} 的解码器</translation>
    </message>
    <message>
        <source>cannot be decoded: {}</source>
        <translation>无法解码：{}</translation>
    </message>
    <message>
        <source>cannot be read to its end: {}</source>
        <translation>无法读到末尾：{}</translation>
    </message>
    <message>
        <source>its pixel format cannot be converted</source>
        <translation>其像素格式无法转换</translation>
    </message>
    <message>
        <source>is {} x {}, but the folder&apos;s first picture is {} x {}</source>
        <translation>为 {} x {}，但文件夹中第一张图片为 {} x {}</translation>
    </message>
    <message>
        <source>has no frame {}</source>
        <translation>没有第 {} 帧</translation>
    </message>
    <message>
        <source>its picture of {} x {} is beyond the limit of {} pixels a side</source>
        <translation>其 {} x {} 的画面超过每边 {} 像素的上限</translation>
    </message>
    <message>
        <source>is a picture beyond the limit of a billion pixels</source>
        <translation>图片超过十亿像素的上限</translation>
    </message>
    <message>
        <source>cannot be decoded as a picture: {}</source>
        <translation>无法作为图片解码：{}</translation>
    </message>
    <message>
        <source>is not a picture, or is truncated or damaged</source>
        <translation>不是图片，或已被截断、损坏</translation>
    </message>
    <message>
        <source>is not a video, or is damaged: no frame of it can be decoded</source>
        <translation>不是视频或已损坏：没有任何一帧能解码</translation>
    </message>
    <message>
        <source>holds no pictures</source>
        <translation>不含图片</translation>
    </message>
    <message>
        <source>has been changed, truncated or replaced since it was added to the project</source>
        <translation>在加入项目后已被修改、截断或替换</translation>
    </message>
    <message>
        <source>The preset of parts to track with</source>
        <translation>用于跟踪的预设组件</translation>
    </message>
    <message>
        <source>How thoroughly auto searches the footage</source>
        <translation>auto 搜索录像的细致程度</translation>
    </message>
    <message>
        <source>Detect even where detections are given</source>
        <translation>即使已给定检测结果也重新检测</translation>
    </message>
    <message>
        <source>pixels</source>
        <translation>像素</translation>
    </message>
    <message>
        <source>Weakest detection to keep</source>
        <translation>保留的最低检测分数</translation>
    </message>
    <message>
        <source>How much of one camera&apos;s footage makes a shard</source>
        <translation>单台摄像机多长的录像构成一个分片</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Your own embedder, or its descriptor</source>
        <translation>自己的特征提取器或其描述文件</translation>
    </message>
    <message>
        <source>Use appearance</source>
        <translation>使用外观</translation>
    </message>
    <message>
        <source>Weakest detection to embed</source>
        <translation>提取特征的最低检测分数</translation>
    </message>
    <message>
        <source>How pixels are put on the floor</source>
        <translation>像素映射到地面的方式</translation>
    </message>
    <message>
        <source>Follow the background in every video, not only those marked as moving</source>
        <translation>在所有视频中跟随背景，而不限于标为移动的摄像机</translation>
    </message>
    <message>
        <source>Cut tracklets where they may change person</source>
        <translation>在可能换人之处切分轨迹片段</translation>
    </message>
    <message>
        <source>Join tracklets across gaps in one camera</source>
        <translation>在同一摄像机内跨间隔连接轨迹片段</translation>
    </message>
    <message>
        <source>Longest time out of every view to link across</source>
        <translation>离开所有视野后仍可关联的最长时间</translation>
    </message>
    <message>
        <source>Longest gap in one camera to fill with boxes</source>
        <translation>同一摄像机内用框填补的最长间隔</translation>
    </message>
    <message>
        <source>Width of the window that smooths boxes; 0 for none</source>
        <translation>框的平滑窗口宽度；0 表示不平滑</translation>
    </message>
    <message>
        <source>Whatever is seen for less is taken for a false detection</source>
        <translation>出现时间短于此值的视为误检</translation>
    </message>
    <message>
        <source>{}: is damaged, first near frame {}; people may be missed or misplaced there</source>
        <translation>{}：已损坏，最早出现在第 {} 帧附近；那里的人员可能漏检或位置有误</translation>
    </message>
    <message>
        <source>{} is damaged, so the copy has your own work but not the last run&apos;s</source>
        <translation>{} 已损坏，因此副本包含您自己的工作，但不含上次运行的结果</translation>
    </message>
    <message>
        <source>the given embeddings of camera {} are lost; add it again to use them</source>
        <translation>摄像机 {} 给定的特征向量已丢失；请重新添加该摄像机以使用它们</translation>
    </message>
    <message>
        <source>cannot hold more than 1 GB of one camera&apos;s given detections</source>
        <translation>单台摄像机给定的检测结果不能超过 1 GB</translation>
    </message>
    <message>
        <source>Decide who is who over all cameras and the whole recording</source>
        <translation>根据所有摄像机和整段录像判定身份</translation>
    </message>
    <message>
        <source>Somebody who walks off the site and comes back keeps their number</source>
        <translation>离开场地后返回的人保留其编号</translation>
    </message>
    <message>
        <source>Longest gap in a path on the floor to fill</source>
        <translation>地面轨迹中要填补的最长间隔</translation>
    </message>
    <message>
        <source>both boxes are person {} now; only that stretch was in question, so the rest stays person {}</source>
        <translation>两个框现在都是行人 {}；所问的只是该段，其余仍为行人 {}</translation>
    </message>
    <message>
        <source>both boxes are person {} now, but earlier answers keep person {} apart</source>
        <translation>两个框现在都是行人 {}，但先前的回答使行人 {} 仍然分开</translation>
    </message>
    <message>
        <source>both boxes are person {} now, but person {} is seen at the same time, as in frame {} of camera {}</source>
        <translation>两个框现在都是行人 {0}，但行人 {1} 同时出现，例如在摄像机 {3} 的第 {2} 帧</translation>
    </message>
    <message>
        <source>the two briefly had a box each in one camera; one of each pair is dropped</source>
        <translation>两者曾在同一摄像机中短暂地各有一个框；每对中已去掉一个</translation>
    </message>
    <message>
        <source>has no box of the classes for people: it has {}</source>
        <translation>没有行人类别的框：现有 {}</translation>
    </message>
    <message>
        <source>holds shares of the picture, but nothing tells the picture&apos;s size</source>
        <translation>内容是画面的比例，但画面尺寸未知</translation>
    </message>
    <message>
        <source>{}: is read as a file for each frame, as Ultralytics YOLO writes them</source>
        <translation>{}：按每帧一个文件读取，即 Ultralytics YOLO 的格式</translation>
    </message>
    <message>
        <source>the frame is {}, but the camera has frames {} to {}</source>
        <translation>帧号为 {}，但摄像机只有第 {} 至 {} 帧</translation>
    </message>
    <message>
        <source>holds detections, not tracks: every id is -1 or missing</source>
        <translation>内容是检测结果而非轨迹：所有编号均为 -1 或缺失</translation>
    </message>
    <message>
        <source>{}: boxes of no track are left out: {}</source>
        <translation>{}：已略去不属于任何轨迹的框：{}</translation>
    </message>
    <message>
        <source>its columns give no box: that takes two corners, or a corner or the centre with the width and the height</source>
        <translation>这些列无法构成框：需要两个角，或一个角或中心加上宽和高</translation>
    </message>
    <message>
        <source>the row has {} values; a file for each frame must hold plain boxes</source>
        <translation>该行有 {} 个值；每帧一个的文件只能包含普通的框</translation>
    </message>
    <message>
        <source>{} and {} more</source>
        <translation>{}，另有 {} 个</translation>
    </message>
    <message>
        <source>{}: passed over, as no camera&apos;s footage: {}</source>
        <translation>{}：不是摄像机的录像，已跳过：{}</translation>
    </message>
    <message>
        <source>{}: is passed over: {}</source>
        <translation>{}：已跳过：{}</translation>
    </message>
    <message>
        <source>{}: is passed over, since it lies in the folder of another camera</source>
        <translation>{}：位于另一摄像机的文件夹中，已跳过</translation>
    </message>
    <message>
        <source>{}: its boxes fit the labels once {} is added to its frames, and are scored so; --first-frame overrules that</source>
        <translation>{}：帧号加 {} 后框与标注吻合，已按此评分；可用 --first-frame 更改</translation>
    </message>
    <message>
        <source>{}: has no box to score: all are of other classes, or flagged to be ignored</source>
        <translation>{}：没有可评分的框：全部属于其他类别或标为忽略</translation>
    </message>
    <message>
        <source>{}: holds no box of a person</source>
        <translation>{}：没有行人的框</translation>
    </message>
    <message>
        <source>{}: hardly any of its positions is near a labelled one; both must be in metres on the same floor, with frames from 1</source>
        <translation>{}：几乎没有位置靠近标注；两者须以米为单位、位于同一地面，且帧号从 1 算起</translation>
    </message>
    <message>
        <source>{}: boxes after the last frame that can be read are left out: {}</source>
        <translation>{}：已略去最后一个可读帧之后的框：{}</translation>
    </message>
    <message>
        <source>{}: the video&apos;s pixels are not square; the boxes are taken to be in the {} x {} that it stores. imWidth and imHeight in a seqinfo.ini overrule that</source>
        <translation>{}：视频的像素不是正方形；框按其存储尺寸 {} x {} 读取。可用 seqinfo.ini 中的 imWidth 和 imHeight 更改</translation>
    </message>
    <message>
        <source>spans {:.0f} days, which is too long for one project</source>
        <translation>跨度达 {:.0f} 天，对一个项目来说太长</translation>
    </message>
    <message>
        <source>{}; it is passed over</source>
        <translation>{}；已跳过</translation>
    </message>
    <message>
        <source>camera {}: about {:.0f}% of its frames repeat the one before, so it has only about {:.0f} different ones a second; positions and speeds are less sure</source>
        <translation>摄像机 {}：约 {:.0f}% 的帧与前一帧重复，每秒实际只有约 {:.0f} 个不同的帧；位置和速度的可靠性较低</translation>
    </message>
    <message>
        <source>camera {} is made of {} parts, from {} to {}; pauses: {}</source>
        <translation>摄像机 {} 由 {} 个分段组成，从 {} 到 {}；间断：{}</translation>
    </message>
    <message>
        <source>camera {}: by their names its parts overlap; frames that are left out for that: {}</source>
        <translation>摄像机 {}：按文件名，各分段有重叠；因此略去的帧：{}</translation>
    </message>
    <message>
        <source>camera {}: its files say that it started {:.0f} s after camera {}, but both start at 0 here; if their clocks were right, set that as its offset</source>
        <translation>摄像机 {0}：按其文件，它比摄像机 {2} 晚 {1:.0f} 秒开始，但此处两者都从 0 开始；若两者的时钟准确，请将此值设为其时间偏移</translation>
    </message>
    <message>
        <source>is not a video, but a picture</source>
        <translation>不是视频，而是图片</translation>
    </message>
    <message>
        <source>is truncated or damaged: it lacks the index that an MP4 file gets last, and no frame can be read without that</source>
        <translation>已被截断或损坏：缺少 MP4 文件最后写入的索引，没有它无法读取任何帧</translation>
    </message>
    <message>
        <source>it started {:.2f} s later than its clock says</source>
        <translation>它的开始时间比其时钟所示晚 {:.2f} 秒</translation>
    </message>
    <message>
        <source>it started {:.2f} s earlier than its clock says</source>
        <translation>它的开始时间比其时钟所示早 {:.2f} 秒</translation>
    </message>
    <message>
        <source>{}, and its clock drifts by {:+.2f} s over the recording</source>
        <translation>{}，且其时钟在整段录像中漂移 {:+.2f} 秒</translation>
    </message>
    <message>
        <source>camera {}: given an approximate floor, from how tall people look ({} m is assumed) and how they walk</source>
        <translation>摄像机 {}：已根据人的身高（假定为 {} 米）和行走方式给出近似地面</translation>
    </message>
    <message>
        <source>the area to track is removed, since it is not on that floor</source>
        <translation>跟踪区域不在该地面上，已移除</translation>
    </message>
    <message>
        <source>camera {}: placed from {:.0f} s of walking that other cameras see too; {:.0f}% of it matches, typically to {:.2f} m</source>
        <translation>摄像机 {}：已根据其他摄像机也看到的 {:.0f} 秒行走定位；其中 {:.0f}% 吻合，典型误差 {:.2f} 米</translation>
    </message>
    <message>
        <source>{}; that is now set</source>
        <translation>{}；现已设定</translation>
    </message>
    <message>
        <source>{}; that is now set, and is sure to {:.2f} s</source>
        <translation>{}；现已设定，精确到 {:.2f} 秒</translation>
    </message>
    <message>
        <source>its clock agrees with the others</source>
        <translation>其时钟与其他摄像机一致</translation>
    </message>
    <message>
        <source>cannot be placed: too few people walk where a camera with pairs sees them too; click pairs for it</source>
        <translation>无法定位：在有点对的摄像机也能看到的区域里行走的人太少；请为它点选点对</translation>
    </message>
    <message>
        <source>its clock cannot be checked: too few people walk where another camera sees them too</source>
        <translation>无法检查其时钟：在其他摄像机也能看到的区域里行走的人太少</translation>
    </message>
    <message>
        <source>is locked with a password; save a copy without one</source>
        <translation>已用密码锁定；请另存一份无密码的副本</translation>
    </message>
    <message>
        <source>is not a PDF, or is truncated or damaged</source>
        <translation>不是 PDF，或已被截断或损坏</translation>
    </message>
    <message>
        <source>{}: has {} pages; the first is the plan</source>
        <translation>{}：共有 {} 页；第一页用作平面图</translation>
    </message>
    <message>
        <source>gives the pixels no size</source>
        <translation>没有给出像素的大小</translation>
    </message>
    <message>
        <source>{}: its pixels are those of a web map&apos;s tiles, so it is read as Web Mercator</source>
        <translation>{}：其像素与网络地图瓦片一致，因此按 Web 墨卡托读取</translation>
    </message>
    <message>
        <source>latitude and longitude must come together</source>
        <translation>纬度和经度必须同时给出</translation>
    </message>
    <message>
        <source>{}, {} is not near the project&apos;s place on the earth</source>
        <translation>{}, {} 不在项目所在地附近</translation>
    </message>
    <message>
        <source>the unit &quot;{:.40}&quot; is none of m, cm, mm, km, ft, in and yd</source>
        <translation>单位“{:.40}”不是 m、cm、mm、km、ft、in 或 yd</translation>
    </message>
    <message>
        <source>places in the picture must be in pixels, not in &quot;{:.40}&quot;</source>
        <translation>画面中的位置必须以像素为单位，而不是“{:.40}”</translation>
    </message>
    <message>
        <source>{}: the video&apos;s pixels are not square, and the pairs are taken to be clicked at {} x {}, not at {} x {}. Check the grid on the Calibrate page, or give the size as imWidth and imHeight in a seqinfo.ini</source>
        <translation>{}：视频的像素不是正方形，点对按在 {} x {} 而非 {} x {} 下点选处理。请在标定页检查网格，或在 seqinfo.ini 中用 imWidth 和 imHeight 给出尺寸</translation>
    </message>
    <message>
        <source>its floor points look like degrees; head those columns latitude and longitude</source>
        <translation>其地面点看起来是经纬度；请把这两列的表头写为 latitude 和 longitude</translation>
    </message>
    <message>
        <source>camera {}: its view shifts by {:.0f} pixels at {:.1f} s (frame {}), so it was moved. Its pairs are taken to hold for frame {}, and follow the shift</source>
        <translation>摄像机 {}：其画面移动了 {:.0f} 像素，发生在 {:.1f} 秒（第 {} 帧），说明它被碰动过。其点对以第 {} 帧为准，并随之移动</translation>
    </message>
    <message>
        <source>camera {}: the floor is a mirror image of what it sees; distances hold, but left and right change places</source>
        <translation>摄像机 {}：地面是其所见的镜像；距离正确，但左右互换</translation>
    </message>
    <message>
        <source>the floor points of pairs {} and {} have changed places</source>
        <translation>点对 {} 和 {} 的地面点互换了</translation>
    </message>
    <message>
        <source>{}: the server has no such file (HTTP 404)</source>
        <translation>{}：服务器上没有此文件（HTTP 404）</translation>
    </message>
    <message>
        <source>{}: the server refuses it (HTTP {})</source>
        <translation>{}：服务器拒绝提供（HTTP {}）</translation>
    </message>
    <message>
        <source>{}: the transfer was cut off after {} bytes</source>
        <translation>{}：传输在 {} 字节后中断</translation>
    </message>
    <message>
        <source>{}: is larger than any model</source>
        <translation>{}：比任何模型都大</translation>
    </message>
    <message>
        <source>{}: cannot be downloaded: {}</source>
        <translation>{}：无法下载：{}</translation>
    </message>
    <message>
        <source>cannot be started: {}</source>
        <translation>无法启动：{}</translation>
    </message>
    <message>
        <source>CUDA cannot be used: this build&apos;s LibTorch cannot run on this GPU, which may be too old or too new for it</source>
        <translation>无法使用 CUDA：此版本的 LibTorch 不能在这块 GPU 上运行，它可能太旧或太新</translation>
    </message>
    <message>
        <source>wrong hash: its SHA-256 is {}, not {}; nothing was installed</source>
        <translation>哈希值不符：其 SHA-256 是 {}，而不是 {}；未安装任何内容</translation>
    </message>
    <message>
        <source>{}: its makers have no page on Hugging Face. {}</source>
        <translation>{}：其作者在 Hugging Face 上没有页面。{}</translation>
    </message>
    <message>
        <source>holds no {}</source>
        <translation>其中没有 {}</translation>
    </message>
    <message>
        <source>no such file; converting a model needs Python 3, with PyTorch</source>
        <translation>没有此文件；转换模型需要 Python 3 和 PyTorch</translation>
    </message>
    <message>
        <source>{}: cannot be converted: {}</source>
        <translation>{}：无法转换：{}</translation>
    </message>
    <message>
        <source>there is no model &quot;{}&quot;; `floortrace models` lists them</source>
        <translation>没有名为“{}”的模型；`floortrace models` 会列出所有模型</translation>
    </message>
    <message>
        <source>is missing or damaged; {}</source>
        <translation>缺失或已损坏；{}</translation>
    </message>
    <message>
        <source>OpenVINO cannot run it: {}</source>
        <translation>OpenVINO 无法运行它：{}</translation>
    </message>
    <message>
        <source>nothing was recorded in the span to track: the cameras run from {:.1f} s to {:.1f} s</source>
        <translation>要跟踪的时段内没有录像：摄像机的录像从 {:.1f} 秒到 {:.1f} 秒</translation>
    </message>
    <message>
        <source>only the span from {:.0f} s to {:.0f} s has been tracked</source>
        <translation>只跟踪了从 {:.0f} 秒到 {:.0f} 秒的时段</translation>
    </message>
    <message>
        <source>Your own detector, its descriptor, or a known model&apos;s name</source>
        <translation>您自己的检测器、其描述文件，或已知模型的名称</translation>
    </message>
    <message>
        <source>camera {}: person {} never moves, and may be a dummy or a poster, or somebody who sits. It is counted until a mask leaves it out; the window offers one</source>
        <translation>摄像机 {}：人员 {} 从不移动，可能是假人、海报或坐着的人。在用遮罩排除之前仍会计数；窗口中可一键添加遮罩</translation>
    </message>
    <message>
        <source>an interval of {} s is unfit for a span of {:.0f} s</source>
        <translation>{} 秒的间隔不适合 {:.0f} 秒的时间段</translation>
    </message>
    <message>
        <source>a zone or the area to track has an outline that cannot be worked with</source>
        <translation>某个区域或跟踪范围的轮廓无法处理</translation>
    </message>
    <message>
        <source>no area to track is drawn, so the walkable area, to which Voronoi cells are clipped, is taken to be all about where people walked</source>
        <translation>未绘制跟踪范围，因此以人们走过之处的外围作为可行走区域来裁剪 Voronoi 单元</translation>
    </message>
    <message>
        <source>there are no point pairs to export</source>
        <translation>没有可导出的点对</translation>
    </message>
    <message>
        <source>nobody is in this export: the camera sees nobody who was chosen at that time</source>
        <translation>此导出中没有人：该时间内摄像机看不到任何所选人员</translation>
    </message>
    <message>
        <source>there is nothing to crop: the cameras that see these people have no footage</source>
        <translation>没有可裁剪的内容：看到这些人的摄像机没有录像</translation>
    </message>
    <message>
        <source>holds a gallery already; choose another folder, or remove it first</source>
        <translation>已包含图库；请选择其他文件夹，或先将其删除</translation>
    </message>
    <message>
        <source>the HDF5 library could not make the file</source>
        <translation>HDF5 库无法生成该文件</translation>
    </message>
    <message>
        <source>dead_band must be from 0 to {} metres</source>
        <translation>dead_band 必须在 0 到 {} 米之间</translation>
    </message>
    <message>
        <source>people with embeddings</source>
        <translation>带有嵌入向量的人员</translation>
    </message>
    <message>
        <source>{}: training did not improve on its start, {:.1f}</source>
        <translation>{}：训练未能超过起始值 {:.1f}</translation>
    </message>
    <message>
        <source>too few people are seen at once, or their embeddings differ too little, for the networks to judge looks: motion alone decides</source>
        <translation>同时出现的人太少，或其嵌入向量差别太小，网络无法判断外观：仅依据运动来决定</translation>
    </message>
    <message>
        <source>The project took {:.1f} MB, and now takes {:.1f} MB.</source>
        <translation>项目原占 {:.1f} MB，现占 {:.1f} MB。</translation>
    </message>
    <message>
        <source>Cache entries dropped: {}; cached embeddings dropped: {}.</source>
        <translation>已删除的缓存条目：{}；已删除的缓存特征向量：{}。</translation>
    </message>
    <message>
        <source>Cached detections were all kept, since the models that the next run would use are missing or are not those of the last run.</source>
        <translation>缓存的检测结果已全部保留，因为下次运行要用的模型缺失，或与上次运行的不同。</translation>
    </message>
    <message>
        <source>no longer has its given embeddings, so a new result cannot go by looks there</source>
        <translation>已没有给定的特征向量，因此新结果在该处无法依据外观</translation>
    </message>
    <message>
        <source>{}: sound</source>
        <translation>{}：完好</translation>
    </message>
    <message>
        <source>{}: damaged</source>
        <translation>{}：已损坏</translation>
    </message>
    <message>
        <source>The file&apos;s structure</source>
        <translation>文件结构</translation>
    </message>
    <message>
        <source>Your own work</source>
        <translation>您自己的工作</translation>
    </message>
    <message>
        <source>Given embeddings</source>
        <translation>给定的特征向量</translation>
    </message>
    <message>
        <source>Learned networks</source>
        <translation>已学习的网络</translation>
    </message>
    <message>
        <source>The result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>The result: none yet</source>
        <translation>结果：尚无</translation>
    </message>
    <message>
        <source>Caches</source>
        <translation>缓存</translation>
    </message>
    <message>
        <source>Its format is version {}, in which a changed number in your own work cannot be noticed. It gets checksums when it is next opened for changes.</source>
        <translation>其格式为版本 {}，无法发现您自己的工作中被改动的数字。下次打开以进行更改时，它会获得校验和。</translation>
    </message>
    <message>
        <source>is the project itself; choose another name for the copy</source>
        <translation>就是项目本身；请为副本另选名称</translation>
    </message>
    <message>
        <source>its tables are not those of its format version</source>
        <translation>其数据表与其格式版本不符</translation>
    </message>
    <message>
        <source>some entries are lost; a run makes again those it needs</source>
        <translation>部分条目已丢失；运行时会重新生成所需条目</translation>
    </message>
    <message>
        <source>it is lost; a run makes it again</source>
        <translation>已丢失；运行即可重新生成</translation>
    </message>
    <message>
        <source>some of its pages are broken or missing</source>
        <translation>其部分页面已损坏或缺失</translation>
    </message>
    <message>
        <source>lost, in part or whole: {}</source>
        <translation>部分或全部丢失：{}</translation>
    </message>
    <message>
        <source>lost: {}</source>
        <translation>已丢失：{}</translation>
    </message>
    <message>
        <source>only some that no camera uses are lost</source>
        <translation>仅丢失了没有摄像机使用的部分</translation>
    </message>
    <message>
        <source>warnings about the inputs</source>
        <translation>关于输入的警告</translation>
    </message>
    <message>
        <source>the plan&apos;s scale and place</source>
        <translation>平面图的比例和位置</translation>
    </message>
    <message>
        <source>the line or zone &quot;{}&quot;</source>
        <translation>线或区域“{}”</translation>
    </message>
    <message>
        <source>the planes of some pairs of camera {}</source>
        <translation>摄像机 {} 部分点对所在的平面</translation>
    </message>
    <message>
        <source>the times of the frames of camera {}</source>
        <translation>摄像机 {} 各帧的时间</translation>
    </message>
    <message>
        <source>any given detections of camera {}</source>
        <translation>摄像机 {} 给定的检测结果（如有）</translation>
    </message>
    <message>
        <source>the index of any footage of camera {}</source>
        <translation>摄像机 {} 录像的索引（如有）</translation>
    </message>
    <message>
        <source>the imported tracks of camera {}</source>
        <translation>摄像机 {} 导入的轨迹</translation>
    </message>
    <message>
        <source>the name of camera {}</source>
        <translation>摄像机 {} 的名称</translation>
    </message>
    <message>
        <source>the frame rate of camera {}</source>
        <translation>摄像机 {} 的帧率</translation>
    </message>
    <message>
        <source>the outlines of the planes of camera {}</source>
        <translation>摄像机 {} 各平面的轮廓</translation>
    </message>
    <message>
        <source>the masks of camera {}</source>
        <translation>摄像机 {} 的遮罩</translation>
    </message>
    <message>
        <source>correction {}</source>
        <translation>修正 {}</translation>
    </message>
    <message>
        <source>correction {}, at frame {} of camera {}</source>
        <translation>修正 {0}，位于摄像机 {2} 的第 {1} 帧</translation>
    </message>
    <message>
        <source>the name, size, clock or masks of camera {}</source>
        <translation>摄像机 {} 的名称、尺寸、时钟或遮罩</translation>
    </message>
    <message>
        <source>pair {} of camera {}</source>
        <translation>摄像机 {1} 的点对 {0}</translation>
    </message>
    <message>
        <source>the recording of camera {}</source>
        <translation>摄像机 {} 的录制内容</translation>
    </message>
    <message>
        <source>the path to the footage of camera {}</source>
        <translation>摄像机 {} 录像的路径</translation>
    </message>
    <message>
        <source>the number of person {}</source>
        <translation>人员 {} 的编号</translation>
    </message>
    <message>
        <source>the option {}</source>
        <translation>选项 {}</translation>
    </message>
    <message>
        <source>cameras</source>
        <translation>摄像机</translation>
    </message>
    <message>
        <source>cameras&apos; recordings</source>
        <translation>摄像机的录制内容</translation>
    </message>
    <message>
        <source>paths to footage</source>
        <translation>录像的路径</translation>
    </message>
    <message>
        <source>imported tracks</source>
        <translation>导入的轨迹</translation>
    </message>
    <message>
        <source>point pairs</source>
        <translation>点对</translation>
    </message>
    <message>
        <source>the plan</source>
        <translation>平面图</translation>
    </message>
    <message>
        <source>corners of the area to track</source>
        <translation>跟踪范围的角点</translation>
    </message>
    <message>
        <source>lines and zones</source>
        <translation>线和区域</translation>
    </message>
    <message>
        <source>corrections</source>
        <translation>修正</translation>
    </message>
    <message>
        <source>boxes that corrections name</source>
        <translation>修正所指的框</translation>
    </message>
    <message>
        <source>numbers of corrected people</source>
        <translation>已修正人员的编号</translation>
    </message>
    <message>
        <source>options</source>
        <translation>选项</translation>
    </message>
    <message>
        <source>suspect: {}</source>
        <translation>可疑：{}</translation>
    </message>
    <message>
        <source>lost: {} ({})</source>
        <translation>已丢失：{}（{}）</translation>
    </message>
    <message>
        <source>has more than the limit of {} rows; leave out the weakest boxes and those that overlap (non-maximum suppression), or split the recording</source>
        <translation>超过 {} 行的上限；请去掉得分最低的框和相互重叠的框（非极大值抑制），或将录像分段</translation>
    </message>
    <message>
        <source>frame {} has more than the limit of {} boxes; if this is a detector&apos;s raw output, apply a score threshold and non-maximum suppression first</source>
        <translation>第 {} 帧超过 {} 个框的上限；如果这是检测器的原始输出，请先应用得分阈值和非极大值抑制</translation>
    </message>
    <message>
        <source>is too large for the memory that is free</source>
        <translation>太大，可用内存不足</translation>
    </message>
    <message>
        <source>{}: many boxes nearly coincide, so non-maximum suppression is applied; it keeps {} of {}</source>
        <translation>{}：许多框几乎重合，因此应用了非极大值抑制；保留 {} 个，共 {} 个</translation>
    </message>
    <message>
        <source>camera {}: by the people whom other cameras see too, {}; that is now set</source>
        <translation>摄像机 {}：根据其他摄像机也看到的人，{}；现已设置</translation>
    </message>
    <message>
        <source>{}: the server is busy (HTTP {}); try again later</source>
        <translation>{}：服务器繁忙（HTTP {}）；请稍后再试</translation>
    </message>
    <message>
        <source>{}: the server is busy (HTTP {}); trying again in {} s</source>
        <translation>{}：服务器繁忙（HTTP {}）；{} 秒后重试</translation>
    </message>
    <message>
        <source>is not a text file, or its encoding cannot be told; save it as UTF-8</source>
        <translation>不是文本文件，或无法判断其编码；请另存为 UTF-8</translation>
    </message>
    <message>
        <source>{}: its encoding is taken to be {}; if names look wrong, save it as UTF-8</source>
        <translation>{}：已按 {} 编码读取；若名称显示不对，请另存为 UTF-8</translation>
    </message>
    <message>
        <source>the floor is on no known map, so it has no longitude and latitude; give the EPSG code of the system that its x and y are in, or none</source>
        <translation>地面不在任何已知地图上，因此没有经纬度；请给出其 x 和 y 所用坐标系的 EPSG 代码，或不给出</translation>
    </message>
    <message>
        <source>EPSG:{} does not reach the project&apos;s place on the earth</source>
        <translation>EPSG:{} 不覆盖项目所在地</translation>
    </message>
    <message>
        <source>coordinate systems cannot be read without PROJ&apos;s proj.db; install proj-data, and check PROJ_DATA and PROJ_LIB if they are set</source>
        <translation>缺少 PROJ 的 proj.db，无法读取坐标系；请安装 proj-data，若设置了 PROJ_DATA 和 PROJ_LIB 请检查</translation>
    </message>
    <message>
        <source>EPSG:{} is no coordinate system of a map</source>
        <translation>EPSG:{} 不是地图坐标系</translation>
    </message>
    <message>
        <source>&quot;{:.40}&quot; is no coordinate system of a map; give its well-known text, or a code such as EPSG:25832</source>
        <translation>“{:.40}”不是地图坐标系；请给出其 WKT 文本，或 EPSG:25832 这样的代码</translation>
    </message>
    <message>
        <source>is not well-formed XML</source>
        <translation>不是格式正确的 XML</translation>
    </message>
    <message>
        <source>its numbers may be metres, or Web Mercator&apos;s, which are {:.2f} times too long; name its coordinate system in {}, as in EPSG:3857, or remove this file and set the scale by hand</source>
        <translation>其数值可能是米，也可能是长了 {:.2f} 倍的 Web 墨卡托坐标；请在 {} 中写明坐标系（如 EPSG:3857），或删除此文件并手动设置比例</translation>
    </message>
    <message>
        <source>is not near the project&apos;s place on the earth</source>
        <translation>不在项目所在地附近</translation>
    </message>
    <message>
        <source>a cell begins with a quote, but does not end with one</source>
        <translation>有单元格以引号开头，却没有以引号结尾</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>空</translation>
    </message>
    <message>
        <source>a whole number from 0 to {}</source>
        <translation>0 到 {} 之间的整数</translation>
    </message>
    <message>
        <source>the name of a model&apos;s file</source>
        <translation>模型文件的名称</translation>
    </message>
    <message>
        <source>the name of a layout</source>
        <translation>布局的名称</translation>
    </message>
    <message>
        <source>a JSON object</source>
        <translation>JSON 对象</translation>
    </message>
    <message>
        <source>How people look is gone from this file. The footage, det.npy files, shards, exported pictures and copies that you made still show it.</source>
        <translation>人员外观已从此文件中清除。录像、det.npy 文件、分片、导出的图像和您自己制作的副本中仍有外观信息。</translation>
    </message>
    <message>
        <source>It is gone from {} too.</source>
        <translation>{} 中的也已清除。</translation>
    </message>
    <message>
        <source>{} could not be read, and is removed.</source>
        <translation>{} 无法读取，已删除。</translation>
    </message>
    <message>
        <source>cannot be blurred without the detector, which finds people who stand still: {}</source>
        <translation>没有检测器就无法模糊处理，静止的人要靠它来发现：{}</translation>
    </message>
    <message>
        <source>the record of the inputs</source>
        <translation>输入的记录</translation>
    </message>
    <message>
        <source>{}: is truncated: it has {} of at least {} bytes; the {} frames that are left are used</source>
        <translation>{}：已被截断：只有 {} 字节，至少应有 {} 字节；使用剩余的 {} 帧</translation>
    </message>
    <message>
        <source>{}: is damaged or truncated; the {} frames that can be read are used</source>
        <translation>{}：已损坏或被截断；使用可读取的 {} 帧</translation>
    </message>
    <message>
        <source>{}: is damaged or truncated; the {} frames that can be read are used. It has no time stamps, so times after a lost frame are too early</source>
        <translation>{}：已损坏或被截断；使用可读取的 {} 帧。它没有时间戳，因此丢帧之后的时间会偏早</translation>
    </message>
    <message>
        <source>{}: its picture changes size from {} x {} to {} x {} at frame {}; all of it is scaled to one size, and the point pairs hold only if it shows the same view</source>
        <translation>{}：画面尺寸从 {} x {} 变为 {} x {}（第 {} 帧）；已全部缩放为同一尺寸，点对仅在视野不变时有效</translation>
    </message>
    <message>
        <source>{}: its picture changes size from {} x {} in the part before to {} x {}; all of it is scaled to one size, and the point pairs hold only if it shows the same view</source>
        <translation>{}：画面尺寸从上一分段的 {} x {} 变为 {} x {}；已全部缩放为同一尺寸，点对仅在视野不变时有效</translation>
    </message>
    <message>
        <source>{0}: has another video stream, number {1} of {2} x {3}, which is passed over; `ffmpeg -i FILE -map 0:{1} -c copy other.mkv` makes a file of it</source>
        <translation>{0}：另有一路视频流（编号 {1}，{2} x {3}）已跳过；可用 `ffmpeg -i 文件 -map 0:{1} -c copy other.mkv` 将其存为文件</translation>
    </message>
    <message>
        <source>{}: its clock jumps, first at frame {} (jumps in all: {}); it is taken to go on without a pause, so times after that may be too early</source>
        <translation>{}：时钟发生跳变，首次在第 {} 帧（共 {} 次）；已按无间断处理，此后的时间可能偏早</translation>
    </message>
    <message>
        <source>{}: {} of its {} frames have a wrong time stamp; they are spaced evenly between the others</source>
        <translation>{}：{} 帧（共 {} 帧）的时间戳有误；已均匀排在其他帧之间</translation>
    </message>
    <message>
        <source>{}: the chapter before it is missing, so times from here on are too early</source>
        <translation>{}：缺少前一分段，此后的时间会偏早</translation>
    </message>
    <message>
        <source>camera {} moves, so point pairs do not hold for it: it is tracked, but left off the floor</source>
        <translation>摄像机 {} 会移动，点对对它不成立：仍会跟踪，但不定位到地面</translation>
    </message>
    <message>
        <source>camera {}: its floor is approximate, since it comes from how tall people look; distances may be out by a fifth. Measured point pairs give true metres</source>
        <translation>摄像机 {}：其地面是根据人的身高得出的近似值；距离可能偏差五分之一。实测的点对才能给出真实的米数</translation>
    </message>
    <message>
        <source>camera {}: the floor points of pairs {} and {} have changed places, so both are left out</source>
        <translation>摄像机 {}：点对 {} 和 {} 的地面点互换了，因此两者均不使用</translation>
    </message>
    <message>
        <source>camera {}: pair {} is {:.2f} m from where the others put it, so it is left out</source>
        <translation>摄像机 {}：点对 {} 与其他点对推算的位置相距 {:.2f} 米，因此不使用</translation>
    </message>
    <message>
        <source>camera {}: pair {} is above the horizon that the others give, so it is left out</source>
        <translation>摄像机 {}：点对 {} 位于其他点对给出的地平线之上，因此不使用</translation>
    </message>
    <message>
        <source>camera {}: {:.0f}% of the walking is far outside its pairs, where positions are guesses; add pairs there</source>
        <translation>摄像机 {}：{:.0f}% 的行走远在其点对之外，那里的位置只是推测；请在那里添加点对</translation>
    </message>
    <message>
        <source>camera {}: its pairs cannot be right, so it gives no floor positions until they are mended</source>
        <translation>摄像机 {}：其点对不可能正确，修正之前不提供地面位置</translation>
    </message>
    <message>
        <source>camera {}: its pairs are {:.0f} km from those of camera {}, so the two are not in one coordinate system</source>
        <translation>摄像机 {}：其点对在 {:.0f} 千米之外，与摄像机 {} 的点对不在同一坐标系中</translation>
    </message>
    <message>
        <source>camera {} moves, but has neither footage nor a gmc.txt to tell how</source>
        <translation>摄像机 {} 会移动，但既没有录像也没有 gmc.txt 说明如何移动</translation>
    </message>
    <message>
        <source>The result was damaged, and is dropped. A run makes it again.</source>
        <translation>结果已损坏，已被丢弃。重新运行即可再次生成。</translation>
    </message>
    <message>
        <source>Detect and embed in 16-bit numbers where the processor has them, which is quicker</source>
        <translation>在处理器支持时用 16 位数进行检测和提取特征，速度更快</translation>
    </message>
    <message>
        <source>Long side of the picture in the detector&apos;s input; 0 scales each part by how tall people are there</source>
        <translation>画面在检测器输入中的长边；0 表示按各处行人的高度分别缩放</translation>
    </message>
    <message>
        <source>Weakest detection that starts a tracklet; 0 judges each tracklet as a whole</source>
        <translation>可开启轨迹片段的最低检测分数；0 表示对每个轨迹片段作整体判断</translation>
    </message>
    <message>
        <source>cannot be taught: that takes a detector that is built as YOLOv8 is, such as the default one</source>
        <translation>无法示教：需要结构与 YOLOv8 相同的检测器，例如默认检测器</translation>
    </message>
    <message>
        <source>camera {} was taught on another detector than {}. Teach it again, or forget what it has learned; its marks stay either way</source>
        <translation>摄像机 {} 是用不同于 {} 的检测器示教的。请重新示教，或清除所学内容；两种情况下标注都会保留</translation>
    </message>
    <message>
        <source>there are no marks to export</source>
        <translation>没有可导出的标注</translation>
    </message>
    <message>
        <source>no camera has been taught, so there is nothing to export</source>
        <translation>尚未示教任何摄像机，因此没有可导出的内容</translation>
    </message>
    <message>
        <source>camera {} has no footage to be taught on</source>
        <translation>摄像机 {} 没有可用于示教的录像</translation>
    </message>
    <message>
        <source>frame {} has a box at {:.0f}, {:.0f} that is empty, or outside the {} x {} picture of camera {}</source>
        <translation>第 {0} 帧在 {1:.0f}, {2:.0f} 处的框为空，或位于摄像机 {5} 的 {3} x {4} 画面之外</translation>
    </message>
    <message>
        <source>holds no marks</source>
        <translation>不含任何标注</translation>
    </message>
    <message>
        <source>what was learned on the site is lost, in part or whole</source>
        <translation>在现场学到的内容已部分或全部丢失</translation>
    </message>
    <message>
        <source>the marks of frame {} of camera {}</source>
        <translation>摄像机 {1} 第 {0} 帧的标注</translation>
    </message>
    <message>
        <source>what camera {} was taught</source>
        <translation>摄像机 {} 的示教结果</translation>
    </message>
    <message>
        <source>marked frames</source>
        <translation>已标注的帧</translation>
    </message>
    <message>
        <source>what cameras were taught</source>
        <translation>各摄像机的示教结果</translation>
    </message>
    <message>
        <source>found {} of {}, and {} false</source>
        <translation>找到 {1} 人中的 {0} 人，误检 {2} 个</translation>
    </message>
    <message>
        <source>on frames that it had not trained on, it {}; before: {}</source>
        <translation>在未参与训练的帧上，{}；此前：{}</translation>
    </message>
    <message>
        <source>{}. That is no clear gain, so nothing changes</source>
        <translation>{}。提升不明显，因此保持不变</translation>
    </message>
    <message>
        <source>camera {} has imported tracks, which take the place of any detector; remove them to teach it</source>
        <translation>摄像机 {} 有导入的轨迹，它们取代了检测器；请先移除这些轨迹再示教</translation>
    </message>
    <message>
        <source>camera {} needs at least two frames with people in which everybody is marked: one to learn from, and one to be judged by</source>
        <translation>摄像机 {} 至少需要两帧有人且已全部标注的画面：一帧用于学习，一帧用于检验</translation>
    </message>
    <message>
        <source>nobody is of the kind &quot;{:.40}&quot;</source>
        <translation>没有人属于类型“{:.40}”</translation>
    </message>
    <message>
        <source>LibTorch cannot run it: {}</source>
        <translation>LibTorch 无法运行它：{}</translation>
    </message>
    <message>
        <source>With a copy of {}, {} installs it</source>
        <translation>若有 {} 的副本，可用 {} 安装</translation>
    </message>
    <message>
        <source>Track &gt; Models</source>
        <translation>“跟踪 &gt; 模型”</translation>
    </message>
    <message>
        <source>{} installs it</source>
        <translation>可用 {} 安装</translation>
    </message>
    <message>
        <source>{} installs it from a folder with {}</source>
        <translation>{} 可从含有 {} 的文件夹安装</translation>
    </message>
    <message>
        <source>names no {} &quot;{}&quot;, and there is no such file; {} lists those it names</source>
        <translation>没有列出角色为 {}、名为“{}”的模型，也没有这个文件；{} 会列出已知的模型</translation>
    </message>
    <message>
        <source>none of its labels is called person or pedestrian: it has {}</source>
        <translation>没有名为 person 或 pedestrian 的类别：现有 {}</translation>
    </message>
    <message>
        <source>{}: of its classes {}, people are taken to be {}</source>
        <translation>{}：在类别 {} 中，将 {} 视为行人</translation>
    </message>
    <message>
        <source>it seems to have the far corner where the width and height belong, and is read so</source>
        <translation>宽和高的位置上似乎是对角坐标，已按此读取</translation>
    </message>
    <message>
        <source>its boxes are taken to be in shares of the picture</source>
        <translation>框按画面的比例读取</translation>
    </message>
    <message>
        <source>the video&apos;s pixels are not square; the boxes are taken to be in a picture of {} x {}</source>
        <translation>视频的像素不是正方形；框按 {} x {} 的画面读取</translation>
    </message>
    <message>
        <source>it has a frame 0, so its frames are taken to count from 0</source>
        <translation>其中有第 0 帧，因此帧号从 0 算起</translation>
    </message>
    <message>
        <source>its frames are taken to count from {}</source>
        <translation>帧号从 {} 算起</translation>
    </message>
    <message>
        <source>{}: tracks that lie on others where CVAT&apos;s jobs overlap are joined to them: {}</source>
        <translation>{}：在 CVAT 作业重叠处与其他轨迹重合的轨迹已合并：{}</translation>
    </message>
    <message>
        <source>is not an export of what a camera was taught</source>
        <translation>不是已示教摄像机的导出文件</translation>
    </message>
    <message>
        <source>was not written by Floortrace, or has been changed or imported since, so nothing was exported. Move it or choose another place</source>
        <translation>不是 Floortrace 写入的，或此后已被更改或导入，因此未导出任何内容。请移走它或另选位置</translation>
    </message>
    <message>
        <source>its pairs fit each other, but not those that camera {} has; replace those instead of adding to them</source>
        <translation>其点对彼此吻合，但与摄像机 {} 已有的点对不符；请替换而不是添加</translation>
    </message>
    <message>
        <source>&quot;{:.40}&quot; lies outside the {} x {} picture of camera {}</source>
        <translation>“{0:.40}”位于摄像机 {3} 的 {1} x {2} 画面之外</translation>
    </message>
    <message>
        <source>the corners of &quot;{:.40}&quot; must all be in one camera, or all on the floor</source>
        <translation>“{:.40}”的顶点必须全在同一台摄像机中，或全在地面上</translation>
    </message>
    <message>
        <source>&quot;{:.40}&quot; has been checked against the video in another place; give this one another name</source>
        <translation>“{:.40}”已在另一位置对照视频核对过；请为此图形另取名称</translation>
    </message>
    <message>
        <source>the project has no counting line &quot;{:.40}&quot;</source>
        <translation>项目中没有计数线“{:.40}”</translation>
    </message>
    <message>
        <source>from must be earlier than to</source>
        <translation>from 必须早于 to</translation>
    </message>
    <message>
        <source>forward and back are counts, and cannot be negative</source>
        <translation>forward 和 back 是计数，不能为负</translation>
    </message>
    <message>
        <source>the time from {} to {} s was not all recorded</source>
        <translation>{} 至 {} 秒这段时间未完整录制</translation>
    </message>
    <message>
        <source>its span overlaps that of another tally, from {:.6g} to {:.6g} s</source>
        <translation>其时段与另一次人工计数（{:.6g} 至 {:.6g} 秒）重叠</translation>
    </message>
    <message>
        <source>holds no tallies</source>
        <translation>不含人工计数</translation>
    </message>
    <message>
        <source>the {} network was trained on other embeddings than these: {}</source>
        <translation>{} 网络是用其他嵌入向量训练的：{}</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>“运行”</translation>
    </message>
    <message>
        <source>has no result yet; {} makes one</source>
        <translation>尚无结果；请用 {} 生成</translation>
    </message>
    <message>
        <source>has other cameras than its result; {} brings it up to date</source>
        <translation>其摄像机与结果中的不同；{} 可更新结果</translation>
    </message>
    <message>
        <source>has changed since its result was made; {} brings it up to date</source>
        <translation>在生成结果后已有更改；{} 可更新结果</translation>
    </message>
    <message>
        <source>there is no line or zone, and so no count that an answer could change</source>
        <translation>没有计数线或区域，因此没有可被回答改变的计数</translation>
    </message>
    <message>
        <source>{}: runs on the processor; only models that Floortrace has fetched and converted run on the GPU</source>
        <translation>{}：在处理器上运行；只有经 Floortrace 获取并转换的模型才在 GPU 上运行</translation>
    </message>
    <message>
        <source>the {} network that this project has learned is for other embeddings, and is not used; {} drops it</source>
        <translation>本项目学到的 {} 网络适用于其他嵌入，因此未使用；{} 可将其清除</translation>
    </message>
    <message>
        <source>Track &gt; Forget What Was Learned</source>
        <translation>“跟踪 &gt; 清除已学内容”</translation>
    </message>
    <message>
        <source>a time of day is given as 2026-03-01 09:00:00, not as &quot;{:.40}&quot;</source>
        <translation>时刻应写作 2026-03-01 09:00:00，而不是“{:.40}”</translation>
    </message>
    <message>
        <source>a time zone is given as the hours from UTC, such as +01:00 or -5, not as &quot;{:.40}&quot;</source>
        <translation>时区应写作与 UTC 相差的小时数，如 +01:00 或 -5，而不是“{:.40}”</translation>
    </message>
    <message>
        <source>where lines, zones and the area lie in the pictures</source>
        <translation>计数线、区域和范围在画面中的位置</translation>
    </message>
    <message>
        <source>the rejected and added crossings of &quot;{}&quot;</source>
        <translation>“{}”中被排除和添加的越线</translation>
    </message>
    <message>
        <source>the tallies of &quot;{}&quot;</source>
        <translation>“{}”的人工计数</translation>
    </message>
    <message>
        <source>is damaged: your own work in it has been changed</source>
        <translation>已损坏：其中您自己的工作被改动</translation>
    </message>
    <message>
        <source>the map&apos;s coordinate system, or the time of day</source>
        <translation>地图的坐标系或时刻</translation>
    </message>
    <message>
        <source>{}: nothing tells its frame rate, so {} a second is assumed</source>
        <translation>{}：帧率未知，按每秒 {} 帧处理</translation>
    </message>
    <message>
        <source>camera {}: by the people whom other cameras see too, the clock that is set for it is out by up to {:.2f} s. Aligning the cameras mends that</source>
        <translation>摄像机 {}：根据其他摄像机也看到的人，为其设置的时钟最多偏差 {:.2f} 秒。对齐摄像机可以修正</translation>
    </message>
    <message>
        <source>camera {} has no point pairs: it is tracked, but left off the floor. Aligning the cameras may find some from the people</source>
        <translation>摄像机 {} 没有点对：仍会跟踪，但不定位到地面。对齐摄像机也许能根据行人找到点对</translation>
    </message>
    <message>
        <source>{}: its boxes would fit the labels better with {} added to its frames; they may count from another number</source>
        <translation>{}：帧号加 {} 后框与标注更吻合；起始帧号可能不同</translation>
    </message>
    <message>
        <source>nobody is in this export: nobody fits the chosen people, kind and time</source>
        <translation>此导出中没有人：没有人符合所选的人员、类别和时间</translation>
    </message>
    <message>
        <source>with a stride of {}, its frames go past the camera&apos;s {}</source>
        <translation>步长为 {} 时，其帧超出了摄像机的 {} 帧</translation>
    </message>
    <message>
        <source>{}: it is taken to have one frame in {} of the video, since its numbers leave out those that were skipped</source>
        <translation>{}：视为视频中每 {} 帧取一帧，因为其编号略去了被跳过的帧</translation>
    </message>
    <message>
        <source>camera {}: its clock went forward to summer time before {}, which makes no pause</source>
        <translation>摄像机 {}：其时钟在 {} 之前调快为夏令时，这不算中断</translation>
    </message>
    <message>
        <source>camera {}: its clock went back from summer time before {}; the parts are in the order of their filming</source>
        <translation>摄像机 {}：其时钟在 {} 之前从夏令时调回；各段按拍摄顺序排列</translation>
    </message>
    <message>
        <source>camera {}: its picture of {} x {} is taken to be stored at half its width. imWidth and imHeight in a seqinfo.ini overrule that</source>
        <translation>摄像机 {}：其 {} x {} 的画面被视为以一半宽度存储。seqinfo.ini 中的 imWidth 和 imHeight 优先</translation>
    </message>
    <message>
        <source>camera {}: by people&apos;s size its pairs are for the view at {:.1f} s (frame {}), not for the first frame&apos;s</source>
        <translation>摄像机 {}：按行人大小判断，其点对对应 {:.1f} 秒（第 {} 帧）的视图，而非第一帧的视图</translation>
    </message>
    <message>
        <source>camera {} holds {} views in one picture, and is parted into as many cameras</source>
        <translation>摄像机 {} 的一幅画面中有 {} 个视图，已拆分为同样数量的摄像机</translation>
    </message>
    <message>
        <source>{}: is truncated, or seqinfo.ini is wrong: it has {} frames, but that says {}</source>
        <translation>{}：文件被截断，或 seqinfo.ini 有误：它有 {} 帧，而后者写的是 {}</translation>
    </message>
    <message>
        <source>{}: it is the first of {} files with like names, up to {}, which are each taken for a camera of its own. If they are parts of one recording, put them in a folder with a pairs.csv or a seqinfo.ini</source>
        <translation>{}：它是 {} 个名称相似的文件中的第一个（直到 {}），每个都被视为单独的摄像机。如果它们属于同一段录像，请放入含有 pairs.csv 或 seqinfo.ini 的文件夹</translation>
    </message>
    <message>
        <source>camera {0}: nearly everybody moves at about {1:.1f} m/s, where walkers do {2}. If these people walk, its frame rate of {3:.4g} is wrong, and about {4} would fit</source>
        <translation>摄像机 {0}：几乎所有人的速度都约为 {1:.1f} m/s，而步行者为 {2}。如果这些人在步行，则帧率 {3:.4g} 有误，约 {4} 才合适</translation>
    </message>
    <message>
        <source>{}: its name gives a start before the end of the part before, or over a week after it (such parts: {}); it is taken to follow without a pause</source>
        <translation>{}：其名称给出的开始时间早于上一段结束，或晚了一周以上（此类段数：{}）；视为紧接上一段</translation>
    </message>
    <message>
        <source>camera {}: its pairs disagree by about {:.1f} m, so its positions may be out by as much</source>
        <translation>摄像机 {}：其点对相差约 {:.1f} m，因此位置可能有同样大的误差</translation>
    </message>
    <message>
        <source>camera {}: {} of its pairs lie outside its picture of {} x {}</source>
        <translation>摄像机 {}：有 {} 个点对位于其 {} x {} 的画面之外</translation>
    </message>
    <message>
        <source>camera {}: the pairs in its file keep to the top left {:.0f}% of the picture, and people walk far outside them, as when pairs are clicked on a smaller size than {} x {}</source>
        <translation>摄像机 {}：其文件中的点对只在画面左上的 {:.0f}% 内，而行人远在其外，如同点对是在小于 {} x {} 的尺寸上点选的</translation>
    </message>
    <message>
        <source>camera {}: its pairs keep to the top left {:.0f}% of the picture, and people walk far outside them, where positions are guesses. By these pairs they are {:.3g} m tall</source>
        <translation>摄像机 {}：其点对只在画面左上的 {:.0f}% 内，而行人远在其外，那里的位置只是推测。按这些点对，他们身高 {:.3g} m</translation>
    </message>
    <message>
        <source>camera {0}: by its pairs people are {1:.3g} m tall, as they would be if the unit were {2}. If it is, head the columns floor_x ({2}) and floor_y ({2})</source>
        <translation>摄像机 {0}：按其点对，行人身高 {1:.3g} m，与单位为 {2} 时相符。若确实如此，请把列标题写为 floor_x ({2}) 和 floor_y ({2})</translation>
    </message>
    <message>
        <source>camera {}: by its pairs people are {:.3g} m tall, as they would be in Web Mercator, whose unit is not the metre. If the pairs are in that, give latitude and longitude instead</source>
        <translation>摄像机 {}：按其点对，行人身高 {:.3g} m，与单位并非米的 Web 墨卡托相符。若点对采用该坐标系，请改用经纬度</translation>
    </message>
    <message>
        <source>camera {}: by its pairs people are {:.3g} m tall, which differs from an adult&apos;s height by a factor of about {:.3g}</source>
        <translation>摄像机 {}：按其点对，行人身高 {:.3g} m，约为成人身高的 {:.3g} 倍</translation>
    </message>
    <message>
        <source>camera {}: its picture cannot be matched with the view that its pairs are for, so it gives no floor positions for {:.1f} s in all, first at {:.1f} s (frame {}). Its pairs are taken to hold for frame {}; another view needs a camera and pairs of its own</source>
        <translation>摄像机 {}：其画面无法与点对所对应的视图匹配，因此共有 {:.1f} 秒没有地面位置，首次出现在 {:.1f} 秒（第 {} 帧）。其点对视为适用于第 {} 帧；其他视图需要单独的摄像机和点对</translation>
    </message>
    <message>
        <source>camera {}: things move in its picture, but the detector finds nobody. If people are there, a few marked frames teach it how they look</source>
        <translation>摄像机 {}：画面中有东西在动，但检测器没有找到任何人。如果确有行人，标注几帧即可教会它</translation>
    </message>
    <message>
        <source>camera {}: things move in its picture, but the detector finds nobody with the model that was chosen</source>
        <translation>摄像机 {}：画面中有东西在动，但检测器用所选模型没有找到任何人</translation>
    </message>
    <message>
        <source>camera {}: {:.0f}% of the movement in its picture belongs to nobody. If it is people who move there, they are being missed, and a few marked frames teach the detector how they look. In the window, Layers &gt; Unexplained Movement shows where</source>
        <translation>摄像机 {}：画面中 {:.0f}% 的运动不属于任何人。如果那是行人，说明他们被漏检了，标注几帧即可教会检测器。窗口中的“图层 &gt; 未解释的运动”会显示位置</translation>
    </message>
    <message>
        <source>camera {}: {:.0f}% of the strong detections belong to nobody: they could not be followed for long enough</source>
        <translation>摄像机 {}：{:.0f}% 的高分检测不属于任何人：它们未能被跟踪足够长的时间</translation>
    </message>
    <message>
        <source>camera {}: {:.0f}% of the strong detections belong to nobody: they lie on other boxes</source>
        <translation>摄像机 {}：{:.0f}% 的高分检测不属于任何人：它们与其他框重叠</translation>
    </message>
    <message>
        <source>{}: {:.0f}% of its boxes lie outside the {} x {} picture</source>
        <translation>{}：{:.0f}% 的框位于 {} x {} 的画面之外</translation>
    </message>
    <message>
        <source>{}: hardly any of its boxes lies on a labelled one. It has frames {} to {}, and the labels {} to {}</source>
        <translation>{}：几乎没有框落在标注框上。它有第 {} 到 {} 帧，而标注为第 {} 到 {} 帧</translation>
    </message>
    <message>
        <source>The most training steps of the projection network</source>
        <translation>投影网络的最大训练步数</translation>
    </message>
</context>
<context>
    <name>Floor</name>
    <message>
        <source>%1 m</source>
        <translation>%1 米</translation>
    </message>
    <message>
        <source> m</source>
        <translation> 米</translation>
    </message>
</context>
<context>
    <name>Gauge</name>
    <message>
        <source>forward</source>
        <translation>正向</translation>
    </message>
    <message>
        <source>back</source>
        <translation>反向</translation>
    </message>
    <message>
        <source>walker</source>
        <translation>步行者</translation>
    </message>
    <message>
        <source>cyclist</source>
        <translation>骑行者</translation>
    </message>
</context>
<context>
    <name>HeatMap</name>
    <message>
        <source>Mean people per m²</source>
        <translation>每平方米平均人数</translation>
    </message>
    <message>
        <source>1 m/s</source>
        <translation>1 米/秒</translation>
    </message>
    <message>
        <source>Change in people per m²</source>
        <translation>每平方米人数的变化</translation>
    </message>
    <message>
        <source>Not recorded</source>
        <translation>未录制</translation>
    </message>
</context>
<context>
    <name>Plan</name>
    <message>
        <source>is not an SVG drawing, or is truncated or damaged</source>
        <translation>不是 SVG 图，或已被截断或损坏</translation>
    </message>
</context>
<context>
    <name>Sheet</name>
    <message>
        <source>en</source>
        <comment>The code of this language</comment>
        <translation>zh-CN</translation>
    </message>
</context>
<context>
    <name>Story</name>
    <message>
        <source>there is no tracklet to show</source>
        <translation>没有可展示的轨迹片段</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Account</name>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>What</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>Tracked with</source>
        <translation>跟踪所用</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Pretrained models</source>
        <translation>预训练模型</translation>
    </message>
    <message>
        <source>The papers&apos; networks</source>
        <translation>论文中的网络</translation>
    </message>
    <message>
        <source>Changed options</source>
        <translation>更改过的选项</translation>
    </message>
    <message>
        <source>Corrections and answers</source>
        <translation>修正与回答</translation>
    </message>
    <message>
        <source>Open questions</source>
        <translation>未决问题</translation>
    </message>
    <message>
        <source>%L1, of which %L2 have at least a 10% chance of being a mistake</source>
        <translation>%L1 个，其中 %L2 个至少有 10% 的可能是错误</translation>
    </message>
    <message>
        <source>Positions filled in</source>
        <translation>补全的位置</translation>
    </message>
    <message>
        <source>%L1%</source>
        <translation>%L1%</translation>
    </message>
    <message>
        <source>Seen only outside the area, and not counted</source>
        <translation>仅在范围外出现，未计数</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>摄像机</translation>
    </message>
    <message>
        <source>Frames/s</source>
        <translation>帧/秒</translation>
    </message>
    <message>
        <source>Point pairs</source>
        <translation>点对</translation>
    </message>
    <message>
        <source>Calibration error (m)</source>
        <translation>标定误差（米）</translation>
    </message>
    <message>
        <source>Not on the floor</source>
        <translation>不在地面上</translation>
    </message>
    <message>
        <source>Too few pairs to tell</source>
        <translation>点对太少，无法判断</translation>
    </message>
    <message>
        <source>Unknown: placed by people&apos;s height</source>
        <translation>未知：按人的身高定位</translation>
    </message>
    <message>
        <source>Positions between measured frames</source>
        <translation>测量帧之间的位置</translation>
    </message>
    <message>
        <source>Unknown: placed by people whom other cameras see</source>
        <translation>未知：根据其他摄像机看到的人定位</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Actions</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>&amp;Leave Tool or Selection</source>
        <translation>退出工具或取消选择</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Track</source>
        <translation>跟踪(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>&amp;Settings…</source>
        <translation>设置…</translation>
    </message>
    <message>
        <source>&amp;Forget What Was Learned</source>
        <translation>清除已学内容</translation>
    </message>
    <message>
        <source>&amp;Review</source>
        <translation>审核</translation>
    </message>
    <message>
        <source>&amp;Correct</source>
        <translation>修正(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation>测量(&amp;M)</translation>
    </message>
    <message>
        <source>Counting &amp;Line</source>
        <translation>计数线</translation>
    </message>
    <message>
        <source>&amp;Zone</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Keys and Mouse</source>
        <translation>键盘与鼠标</translation>
    </message>
    <message>
        <source>&amp;About Floortrace</source>
        <translation>关于 Floortrace</translation>
    </message>
    <message>
        <source>&amp;New Project…</source>
        <translation>新建项目…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近打开</translation>
    </message>
    <message>
        <source>Open the &amp;Demo</source>
        <translation>打开演示</translation>
    </message>
    <message>
        <source>&amp;Save As…</source>
        <translation>另存为…</translation>
    </message>
    <message>
        <source>Add &amp;Videos…</source>
        <translation>添加视频…</translation>
    </message>
    <message>
        <source>Add a &amp;Folder…</source>
        <translation>添加文件夹…</translation>
    </message>
    <message>
        <source>Load a &amp;Plan…</source>
        <translation>加载平面图…</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>&amp;Tracks…</source>
        <translation>轨迹…</translation>
    </message>
    <message>
        <source>A &amp;Folder of Tracks…</source>
        <translation>轨迹文件夹…</translation>
    </message>
    <message>
        <source>&amp;Remove Imported Tracks</source>
        <translation>移除导入的轨迹</translation>
    </message>
    <message>
        <source>&amp;Labels to Score Against…</source>
        <translation>用于评分的标注…</translation>
    </message>
    <message>
        <source>A F&amp;older of Labels…</source>
        <translation>标注文件夹…</translation>
    </message>
    <message>
        <source>Lines and &amp;Zones…</source>
        <translation>计数线和区域…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Repor&amp;t…</source>
        <translation>报告…</translation>
    </message>
    <message>
        <source>Vide&amp;o…</source>
        <translation>视频…</translation>
    </message>
    <message>
        <source>&amp;Close Project</source>
        <translation>关闭项目</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出</translation>
    </message>
    <message>
        <source>&amp;Cameras</source>
        <translation>摄像机</translation>
    </message>
    <message>
        <source>C&amp;alibrate</source>
        <translation>标定</translation>
    </message>
    <message>
        <source>R&amp;esults</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>&amp;Present</source>
        <translation>放映</translation>
    </message>
    <message>
        <source>&amp;System Colours</source>
        <translation>系统配色</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>语言 (Language)</translation>
    </message>
    <message>
        <source>The System&apos;s</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>&amp;Play or Pause</source>
        <translation>播放或暂停</translation>
    </message>
    <message>
        <source>Previous Frame</source>
        <translation>上一帧</translation>
    </message>
    <message>
        <source>Next Frame</source>
        <translation>下一帧</translation>
    </message>
    <message>
        <source>Back a Second</source>
        <translation>后退一秒</translation>
    </message>
    <message>
        <source>On a Second</source>
        <translation>前进一秒</translation>
    </message>
    <message>
        <source>Previous Person</source>
        <translation>上一个行人</translation>
    </message>
    <message>
        <source>Next Person</source>
        <translation>下一个行人</translation>
    </message>
    <message>
        <source>Previous Cut or Link</source>
        <translation>上一个切分或关联</translation>
    </message>
    <message>
        <source>Next Cut or Link</source>
        <translation>下一个切分或关联</translation>
    </message>
    <message>
        <source>&amp;Next Question</source>
        <translation>下一个问题</translation>
    </message>
    <message>
        <source>Previous Question</source>
        <translation>上一个问题</translation>
    </message>
    <message>
        <source>Answer “Same”</source>
        <translation>回答“同一人”</translation>
    </message>
    <message>
        <source>Answer “Different”</source>
        <translation>回答“不同人”</translation>
    </message>
    <message>
        <source>Answer “Unsure”</source>
        <translation>回答“不确定”</translation>
    </message>
    <message>
        <source>&amp;Split Here</source>
        <translation>在此拆分</translation>
    </message>
    <message>
        <source>&amp;Merge With…</source>
        <translation>合并…</translation>
    </message>
    <message>
        <source>S&amp;wap from Here On…</source>
        <translation>从此处起互换…</translation>
    </message>
    <message>
        <source>&amp;Undo Cut or Link</source>
        <translation>撤销切分或关联</translation>
    </message>
    <message>
        <source>Move Cut &amp;Here</source>
        <translation>将切分移到此处</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Remove Up to Here</source>
        <translation>移除到此处为止</translation>
    </message>
    <message>
        <source>Remove from Here On</source>
        <translation>从此处起移除</translation>
    </message>
    <message>
        <source>Draw a &amp;Box</source>
        <translation>绘制框</translation>
    </message>
    <message>
        <source>Copy Nearest Box Here</source>
        <translation>将最近的框复制到此处</translation>
    </message>
    <message>
        <source>Nudge Box</source>
        <translation>微调框</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>左</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>右</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>上</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>下</translation>
    </message>
    <message>
        <source>Narrower</source>
        <translation>变窄</translation>
    </message>
    <message>
        <source>Wider</source>
        <translation>变宽</translation>
    </message>
    <message>
        <source>Shorter</source>
        <translation>变矮</translation>
    </message>
    <message>
        <source>Taller</source>
        <translation>变高</translation>
    </message>
    <message>
        <source>&amp;Name…</source>
        <translation>命名…</translation>
    </message>
    <message>
        <source>Mark as &amp;Checked</source>
        <translation>标为已核对</translation>
    </message>
    <message>
        <source>Pe&amp;ople</source>
        <translation>行人</translation>
    </message>
    <message>
        <source>People and Questions</source>
        <translation>行人与问题</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>时间轴</translation>
    </message>
    <message>
        <source>Floor and Evidence</source>
        <translation>地面与依据</translation>
    </message>
    <message>
        <source>La&amp;yers</source>
        <translation>图层</translation>
    </message>
    <message>
        <source>Boxes</source>
        <translation>框</translation>
    </message>
    <message>
        <source>Trails</source>
        <translation>尾迹</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>切分</translation>
    </message>
    <message>
        <source>Re-connections</source>
        <translation>重连</translation>
    </message>
    <message>
        <source>Links across Cameras</source>
        <translation>跨摄像机关联</translation>
    </message>
    <message>
        <source>&amp;Filter People</source>
        <translation>筛选行人</translation>
    </message>
    <message>
        <source>&amp;Who Else May This Be?</source>
        <translation>这还可能是谁？</translation>
    </message>
    <message>
        <source>Take the &amp;Offered Way Out</source>
        <translation>采用所提供的解决办法</translation>
    </message>
    <message>
        <source>&amp;Align Cameras</source>
        <translation>对齐摄像机(&amp;A)</translation>
    </message>
    <message>
        <source>From the people themselves, set the clocks and place cameras that have no pairs</source>
        <translation>根据行人校准时钟，并定位没有点对的摄像机</translation>
    </message>
    <message>
        <source>Run on a S&amp;pan…</source>
        <translation>在一个时段上运行(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Models…</source>
        <translation>模型(&amp;M)…</translation>
    </message>
    <message>
        <source>C&amp;heck Project</source>
        <translation>检查项目</translation>
    </message>
    <message>
        <source>Co&amp;mpact Project</source>
        <translation>压缩项目</translation>
    </message>
    <message>
        <source>Forget &amp;Looks…</source>
        <translation>忘记外观…</translation>
    </message>
    <message>
        <source>Unexplained Movement</source>
        <translation>未解释的运动</translation>
    </message>
    <message>
        <source>&amp;Marks for Teaching…</source>
        <translation>示教标注(&amp;M)…</translation>
    </message>
    <message>
        <source>A Taught &amp;Camera…</source>
        <translation>已示教的摄像机(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Teach</source>
        <translation>示教(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Compare…</source>
        <translation>对比(&amp;C)…</translation>
    </message>
    <message>
        <source>Before and after: two spans, or two projects, side by side</source>
        <translation>前后对比：并排显示两个时段或两个项目</translation>
    </message>
    <message>
        <source>T&amp;allies…</source>
        <translation>人工计数(&amp;A)…</translation>
    </message>
    <message>
        <source>Lines and Zones</source>
        <translation>计数线和区域</translation>
    </message>
    <message>
        <source>Only Questions That Change a &amp;Count</source>
        <translation>仅限会改变计数的问题(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Kind…</source>
        <translation>类型(&amp;K)…</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::ActivityBar</name>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Starting</source>
        <translation>正在启动</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>正在读取</translation>
    </message>
    <message>
        <source>Learning the projection</source>
        <translation>正在学习投影</translation>
    </message>
    <message>
        <source>Detecting people</source>
        <translation>正在检测行人</translation>
    </message>
    <message>
        <source>Describing people</source>
        <translation>正在提取行人特征</translation>
    </message>
    <message>
        <source>Making tracklets</source>
        <translation>正在生成轨迹片段</translation>
    </message>
    <message>
        <source>Re-connecting</source>
        <translation>正在重连</translation>
    </message>
    <message>
        <source>Filling and smoothing</source>
        <translation>正在填补和平滑</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>正在训练</translation>
    </message>
    <message>
        <source>Making the video</source>
        <translation>正在生成视频</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>%1, %2 left</source>
        <translation>%1，剩余 %2</translation>
    </message>
    <message>
        <source>Deciding who is who</source>
        <translation>正在判定身份</translation>
    </message>
    <message>
        <source>Cutting</source>
        <translation>切分</translation>
    </message>
    <message>
        <source>Aligning</source>
        <translation>正在对齐</translation>
    </message>
    <message>
        <source>Downloading</source>
        <translation>正在下载</translation>
    </message>
    <message>
        <source>Converting</source>
        <translation>正在转换</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>正在测量</translation>
    </message>
    <message>
        <source>Cutting out people</source>
        <translation>正在裁剪人像</translation>
    </message>
    <message>
        <source>Choosing frames</source>
        <translation>正在挑选帧</translation>
    </message>
    <message>
        <source>This run will take under a minute.</source>
        <translation>本次运行用时不到一分钟。</translation>
    </message>
    <message>
        <source>This run will take about %L1 h.</source>
        <translation>本次运行约需 %L1 小时。</translation>
    </message>
    <message>
        <source>This run will take about %L1 min.</source>
        <translation>本次运行约需 %L1 分钟。</translation>
    </message>
    <message>
        <source>Timing a sample</source>
        <translation>正在试测用时</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::AuditDialog</name>
    <message>
        <source>No camera with footage sees this line. File &gt; Import &gt; Tallies reads a count that was made elsewhere.</source>
        <translation>没有带录像的摄像机能看到这条线。“文件 &gt; 导入 &gt; 人工计数”可读取在别处完成的计数。</translation>
    </message>
    <message>
        <source>Audit of %1</source>
        <translation>抽查：%1</translation>
    </message>
    <message>
        <source>Keep and Go On</source>
        <translation>保留并继续</translation>
    </message>
    <message>
        <source>Take Back</source>
        <translation>撤回</translation>
    </message>
    <message>
        <source>Start Again</source>
        <translation>重新开始</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Tally a span</source>
        <translation>人工计数一个时段</translation>
    </message>
    <message>
        <source>%1: %2, %3: %4</source>
        <translation>%1：%2，%3：%4</translation>
    </message>
    <message>
        <source>The whole recording has been tallied.</source>
        <translation>整段录像均已人工计数。</translation>
    </message>
    <message>
        <source>Press Enter to keep this tally, or R to start the span again.</source>
        <translation>按回车键保留此次计数，或按 R 重新开始该时段。</translation>
    </message>
    <message>
        <source>The spans are drawn at random. Ten or twenty give a useful interval, and you can close at any time.</source>
        <translation>时段是随机抽取的。十到二十个即可得到有用的置信区间，您可以随时关闭。</translation>
    </message>
    <message>
        <source>Spans tallied: %1, with %2 of %3. Each direction&apos;s total is known to within %4 people.</source>
        <translation>已计数时段：%1 个，占 %3 中的 %2。各方向总数的误差在 %4 人以内。</translation>
    </message>
    <message>
        <source>Press Space, and watch for %1. Somebody counts when their feet cross the line: then press the key of their direction.</source>
        <translation>按空格键并观看 %1。有人的脚越过计数线时即计入：此时请按其方向对应的键。</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Bridges</name>
    <message>
        <source>Links across cameras</source>
        <translation>跨摄像机关联</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::CalibratePage</name>
    <message>
        <source>Metre grid</source>
        <translation>米制网格</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>轮廓</translation>
    </message>
    <message>
        <source>Clear Outline</source>
        <translation>清除轮廓</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Nothing to calibrate yet</source>
        <translation>还没有可标定的内容</translation>
    </message>
    <message>
        <source>Add a camera&apos;s video first.</source>
        <translation>请先添加一台摄像机的视频。</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>摄像机</translation>
    </message>
    <message>
        <source>Plane of new pairs</source>
        <translation>新点对所在的平面</translation>
    </message>
    <message>
        <source>Type a new name for stairs or a landing, and floor+stairs for a pair on their edge</source>
        <translation>为楼梯或平台输入新名称；位于两者交界处的点对可输入 floor+楼梯</translation>
    </message>
    <message>
        <source>Draw what this plane covers in the picture</source>
        <translation>绘制此平面在画面中覆盖的部分</translation>
    </message>
    <message>
        <source>Click the corners of this plane in the picture, then press Enter or click the first corner again.</source>
        <translation>在画面中依次点击此平面的顶点，然后按回车键或再次点击第一个顶点。</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>导入…</translation>
    </message>
    <message>
        <source>Import Pairs</source>
        <translation>导入点对</translation>
    </message>
    <message>
        <source>Tables and QGIS points (%1);;All files (*)</source>
        <translation>表格和 QGIS 控制点 (%1);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Point pairs</source>
        <translation>点对</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>平面</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>矩形</translation>
    </message>
    <message>
        <source>Refine Together</source>
        <translation>联合优化</translation>
    </message>
    <message>
        <source>Mark a rectangle on the ground whose sides you know</source>
        <translation>在地面上标出一个已知边长的矩形</translation>
    </message>
    <message>
        <source>Move the tied spots to where all cameras fit them best</source>
        <translation>把连接点移到所有摄像机最吻合的位置</translation>
    </message>
    <message>
        <source>This camera has pairs already. Replace them with the file&apos;s, or add the file&apos;s to them?</source>
        <translation>此摄像机已有点对。用文件中的点对替换它们，还是添加进去？</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::CameraGrid</name>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::CameraList</name>
    <message>
        <source>Footage is missing</source>
        <translation>录像缺失</translation>
    </message>
    <message>
        <source>Calibrated, %L1 pairs</source>
        <translation>已标定，%L1 个点对</translation>
    </message>
    <message>
        <source>Moving, so off the floor</source>
        <translation>会移动，不定位到地面</translation>
    </message>
    <message>
        <source>Not calibrated yet</source>
        <translation>尚未标定</translation>
    </message>
    <message>
        <source>Cameras</source>
        <translation>摄像机</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>%1 at %L2 frames/s</source>
        <translation>%1，%L2 帧/秒</translation>
    </message>
    <message>
        <source>%1, %L2 parts</source>
        <translation>%1，%L2 个分段</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::CameraPanel</name>
    <message>
        <source>Starts at</source>
        <translation>开始于</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation>帧率</translation>
    </message>
    <message>
        <source> frames/s</source>
        <translation> 帧/秒</translation>
    </message>
    <message>
        <source>The camera moves</source>
        <translation>摄像机会移动</translation>
    </message>
    <message>
        <source>Match an Event…</source>
        <translation>对齐事件…</translation>
    </message>
    <message>
        <source>Draw a Mask</source>
        <translation>绘制遮罩</translation>
    </message>
    <message>
        <source>Clear Masks</source>
        <translation>清除遮罩</translation>
    </message>
    <message>
        <source>Draw mask</source>
        <translation>绘制遮罩</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>The time of this camera&apos;s first frame on the clock that all cameras share</source>
        <translation>此摄像机第一帧在所有摄像机共用时钟上的时间</translation>
    </message>
    <message>
        <source>Ignore a part of the picture, such as a mirror or a poster</source>
        <translation>忽略画面的一部分，例如镜子或海报</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>画面</translation>
    </message>
    <message>
        <source>Rename camera</source>
        <translation>重命名摄像机</translation>
    </message>
    <message>
        <source>Set clock offset</source>
        <translation>设置时钟偏移</translation>
    </message>
    <message>
        <source>Set frame rate</source>
        <translation>设置帧率</translation>
    </message>
    <message>
        <source>Set whether the camera moves</source>
        <translation>设置摄像机是否移动</translation>
    </message>
    <message>
        <source>Clear masks</source>
        <translation>清除遮罩</translation>
    </message>
    <message>
        <source>Click the corners of what to ignore, then press Enter or click the first corner again.</source>
        <translation>依次点击要忽略部分的顶点，然后按回车键或再次点击第一个顶点。</translation>
    </message>
    <message>
        <source>Part %L1 of %L2: %3</source>
        <translation>分段 %L1/%L2：%3</translation>
    </message>
    <message>
        <source>Time of day</source>
        <translation>时刻</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>拆分</translation>
    </message>
    <message>
        <source>Part into cameras</source>
        <translation>拆分为多个摄像机</translation>
    </message>
    <message>
        <source>Make a camera of each view in a split screen</source>
        <translation>把分屏中的每个视图变成一个摄像机</translation>
    </message>
    <message>
        <source>Two, Side by Side</source>
        <translation>两个，左右并排</translation>
    </message>
    <message>
        <source>Two, One Above the Other</source>
        <translation>两个，上下排列</translation>
    </message>
    <message>
        <source>%L1 Across, %L2 Down</source>
        <translation>%L1 列，%L2 行</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::CameraView</name>
    <message>
        <source>Camera picture</source>
        <translation>摄像机画面</translation>
    </message>
    <message>
        <source>Picture of camera %1</source>
        <translation>摄像机 %1 的画面</translation>
    </message>
    <message>
        <source>Not recording at this time</source>
        <translation>此时没有录像</translation>
    </message>
    <message>
        <source>Detections only, no footage</source>
        <translation>只有检测结果，没有录像</translation>
    </message>
    <message>
        <source>%1, frame %2</source>
        <translation>%1，第 %2 帧</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1（%2）</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::CamerasPage</name>
    <message>
        <source>Drop your videos here</source>
        <translation>将视频拖放到这里</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Remove camera</source>
        <translation>移除摄像机</translation>
    </message>
    <message>
        <source>Takes the camera out of the project. Its files stay where they are.</source>
        <translation>将摄像机移出项目。其文件仍保留在原处。</translation>
    </message>
    <message>
        <source>Cameras</source>
        <translation>摄像机</translation>
    </message>
    <message>
        <source>Add Videos…</source>
        <translation>添加视频…</translation>
    </message>
    <message>
        <source>Add a Folder…</source>
        <translation>添加文件夹…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>%1 is no longer there. Choose a folder to look in, and all that has moved to it will be found.</source>
        <translation>%1 已不在原处。选择一个文件夹，即可找到移到其中的所有录像。</translation>
    </message>
    <message>
        <source>Find Footage…</source>
        <translation>查找录像…</translation>
    </message>
    <message>
        <source>Find Moved Footage</source>
        <translation>查找已移动的录像</translation>
    </message>
    <message>
        <source>Add a video for each camera, or drop them on this window.</source>
        <translation>为每台摄像机添加一个视频，或将视频拖放到此窗口。</translation>
    </message>
    <message>
        <source>The plan needs a scale before positions on it are metres.</source>
        <translation>平面图需要设定比例，其上的位置才能以米计。</translation>
    </message>
    <message>
        <source>Set Scale</source>
        <translation>设定比例</translation>
    </message>
    <message>
        <source>If the cameras did not start together, set when each starts. Then tell each one where the floor is.</source>
        <translation>如果各摄像机不是同时开始录制的，请设置各自的开始时间，然后为每台摄像机指明地面的位置。</translation>
    </message>
    <message>
        <source>Next: Calibrate</source>
        <translation>下一步：标定</translation>
    </message>
    <message>
        <source>Everything is ready to run.</source>
        <translation>一切就绪，可以运行。</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>The result is up to date.</source>
        <translation>结果已是最新。</translation>
    </message>
    <message>
        <source>Next: Review</source>
        <translation>下一步：审核</translation>
    </message>
    <message>
        <source>Chapters and a recorder&apos;s stamped files become one camera. Whole folders work too.
A floor plan or an aerial picture helps, but is not needed.</source>
        <translation>分段文件和录像机带时间的文件会合为一台摄像机。也可以拖入整个文件夹。
平面图或航拍图会有帮助，但不是必需的。</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::CandidateList</name>
    <message>
        <source>Might also be</source>
        <translation>也可能是</translation>
    </message>
    <message>
        <source>Press a number, double-click, or drag here to make the two one person</source>
        <translation>按数字键、双击或拖到此处，即可将两者合为一人</translation>
    </message>
    <message>
        <source>You said no</source>
        <translation>您已否定</translation>
    </message>
    <message>
        <source>Likely</source>
        <translation>很可能</translation>
    </message>
    <message>
        <source>Possible</source>
        <translation>有可能</translation>
    </message>
    <message>
        <source>Unlikely</source>
        <translation>不太可能</translation>
    </message>
    <message>
        <source>Select a stretch or a row to see who else it may be.</source>
        <translation>选择一段或一行，查看其还可能是谁。</translation>
    </message>
    <message>
        <source>Looking…</source>
        <translation>正在查找…</translation>
    </message>
    <message>
        <source>Nobody: all others are seen at the same time, or nothing speaks for them.</source>
        <translation>没有：其他人都同时出现，或没有任何依据。</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Charts</name>
    <message>
        <source>Density</source>
        <translation>密度</translation>
    </message>
    <message>
        <source>Speeds</source>
        <translation>速度分布</translation>
    </message>
    <message>
        <source>Line crossings</source>
        <translation>越线次数</translation>
    </message>
    <message>
        <source>People in zones</source>
        <translation>区域内人数</translation>
    </message>
    <message>
        <source>Dwell time</source>
        <translation>停留时间</translation>
    </message>
    <message>
        <source>Flows between zones</source>
        <translation>区域间流量</translation>
    </message>
    <message>
        <source>Flows between cameras</source>
        <translation>摄像机间流量</translation>
    </message>
    <message>
        <source>Nobody went from one
camera to another</source>
        <translation>没有人从一台摄像机
走到另一台</translation>
    </message>
    <message>
        <source>Nobody is on the floor</source>
        <translation>地面上没有人</translation>
    </message>
    <message>
        <source>Draw a counting line</source>
        <translation>请绘制一条计数线</translation>
    </message>
    <message>
        <source>Draw a zone</source>
        <translation>请绘制一个区域</translation>
    </message>
    <message>
        <source>Draw two zones</source>
        <translation>请绘制两个区域</translation>
    </message>
    <message>
        <source>Nobody went from one
zone to another</source>
        <translation>没有人从一个区域
走到另一个</translation>
    </message>
    <message>
        <source>Stay (s)</source>
        <translation>停留（秒）</translation>
    </message>
    <message>
        <source>Speed (m/s)</source>
        <translation>速度（米/秒）</translation>
    </message>
    <message>
        <source>Person-seconds</source>
        <translation>人·秒</translation>
    </message>
    <message>
        <source>To</source>
        <translation>到</translation>
    </message>
    <message>
        <source>From</source>
        <translation>从</translation>
    </message>
    <message>
        <source>Speed and direction</source>
        <translation>速度与方向</translation>
    </message>
    <message>
        <source>People by interval</source>
        <translation>各时段人数</translation>
    </message>
    <message>
        <source>Origins and destinations</source>
        <translation>起点与终点</translation>
    </message>
    <message>
        <source>Travel times</source>
        <translation>通行时间</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>流量</translation>
    </message>
    <message>
        <source>Density in zones</source>
        <translation>区域内密度</translation>
    </message>
    <message>
        <source>Fundamental diagram</source>
        <translation>基本图</translation>
    </message>
    <message>
        <source>Visits by interval</source>
        <translation>各时段到访次数</translation>
    </message>
    <message>
        <source>Draw two lines or zones</source>
        <translation>请绘制两条线或两个区域</translation>
    </message>
    <message>
        <source>Nobody went from one line
or zone to another</source>
        <translation>没有人从一条线
或区域到达另一个</translation>
    </message>
    <message>
        <source>Travel time (s), on the busiest ways</source>
        <translation>通行时间（秒），最繁忙的路线</translation>
    </message>
    <message>
        <source>Travel time (s)</source>
        <translation>通行时间（秒）</translation>
    </message>
    <message>
        <source>Trips</source>
        <translation>行程数</translation>
    </message>
    <message>
        <source>Voronoi density (1/m²)</source>
        <translation>Voronoi 密度（1/m²）</translation>
    </message>
    <message>
        <source>Daily profile</source>
        <translation>日内分布</translation>
    </message>
    <message>
        <source>Nothing was recorded
in this time</source>
        <translation>这段时间
没有录制</translation>
    </message>
    <message>
        <source>Type the time of day
on the Cameras page</source>
        <translation>请在“摄像机”页
输入时刻</translation>
    </message>
    <message>
        <source>The time is too short</source>
        <translation>时间太短</translation>
    </message>
    <message>
        <source>Whole visits</source>
        <translation>完整到访次数</translation>
    </message>
    <message>
        <source>Speed (m/s); the last bar has all faster</source>
        <translation>速度（米/秒）；末柱含所有更快者</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::ChoiceBar</name>
    <message>
        <source>Chosen people</source>
        <translation>所选人员</translation>
    </message>
    <message>
        <source>Everybody, or such as 3, 7-9</source>
        <translation>所有人，或如 3, 7-9</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>间隔</translation>
    </message>
    <message>
        <source>Interval to suit</source>
        <translation>自动间隔</translation>
    </message>
    <message>
        <source>By %1</source>
        <translation>每 %1</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Everybody, all the time</source>
        <translation>所有人，全部时间</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>正在测量…</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>All kinds</source>
        <translation>所有类型</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::CompareDialog</name>
    <message>
        <source>Before and After</source>
        <translation>前后对比</translation>
    </message>
    <message>
        <source>Span before</source>
        <translation>之前的时段</translation>
    </message>
    <message>
        <source>Span after</source>
        <translation>之后的时段</translation>
    </message>
    <message>
        <source>Drag to choose a span of time. Double-click for all the time.</source>
        <translation>拖动以选择时段。双击可选择全部时间。</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>指标</translation>
    </message>
    <message>
        <source>Another Project…</source>
        <translation>另一个项目…</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Compare With</source>
        <translation>选择对比项目</translation>
    </message>
    <message>
        <source>Floortrace projects (%1)</source>
        <translation>Floortrace 项目 (%1)</translation>
    </message>
    <message>
        <source>Save the Comparison</source>
        <translation>保存对比</translation>
    </message>
    <message>
        <source>comparison</source>
        <translation>对比</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>正在打开…</translation>
    </message>
    <message>
        <source>After: %1</source>
        <translation>之后：%1</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>正在测量…</translation>
    </message>
    <message>
        <source>Only this kind is counted: %1.</source>
        <translation>仅统计此类型：%1。</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Comparison</name>
    <message>
        <source>Visits to the site, an hour</source>
        <translation>每小时到访场地次数</translation>
    </message>
    <message>
        <source>Median speed of a %1 (m/s)</source>
        <translation>%1的速度中位数（米/秒）</translation>
    </message>
    <message>
        <source>%1, %2: people an hour</source>
        <translation>%1，%2：每小时人数</translation>
    </message>
    <message>
        <source>%1: visits an hour</source>
        <translation>%1：每小时到访次数</translation>
    </message>
    <message>
        <source>%1: median stay (s)</source>
        <translation>%1：停留中位数（秒）</translation>
    </message>
    <message>
        <source>%1: people a m²</source>
        <translation>%1：每平方米人数</translation>
    </message>
    <message>
        <source>%L1%</source>
        <translation>%L1%</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>之前</translation>
    </message>
    <message>
        <source>After</source>
        <translation>之后</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>差值</translation>
    </message>
    <message>
        <source>A map needs a camera that is on the floor.</source>
        <translation>地图需要有已定位到地面的摄像机。</translation>
    </message>
    <message>
        <source>The two projects are not on one floor, so their maps cannot be laid over each other.</source>
        <translation>两个项目不在同一地面上，因此它们的地图无法叠加。</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>变化</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>录制时长</translation>
    </message>
    <message>
        <source>Before: %1. After: %2.</source>
        <translation>之前：%1。之后：%2。</translation>
    </message>
    <message>
        <source>Before and after</source>
        <translation>前后对比</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::CorrectionBar</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>确定</translation>
    </message>
    <message>
        <source>Show Me</source>
        <translation>显示位置</translation>
    </message>
    <message>
        <source>%1 (Enter)</source>
        <translation>%1（回车）</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Corrector</name>
    <message>
        <source>Split</source>
        <translation>拆分</translation>
    </message>
    <message>
        <source>Mark as checked</source>
        <translation>标为已核对</translation>
    </message>
    <message>
        <source>Mark as not checked</source>
        <translation>标为未核对</translation>
    </message>
    <message>
        <source>Drag in a picture to draw the box of person %1. Esc cancels.</source>
        <translation>在画面中拖动以绘制行人 %1 的框。按 Esc 取消。</translation>
    </message>
    <message>
        <source>Drag in a picture to draw the box of somebody new. Esc cancels.</source>
        <translation>在画面中拖动以绘制新行人的框。按 Esc 取消。</translation>
    </message>
    <message>
        <source>Corrections are made to the finished result. Choose Finished above the cameras.</source>
        <translation>修正针对的是最终结果。请在摄像机画面上方选择“完成”。</translation>
    </message>
    <message>
        <source>There is nothing to correct yet. Run first.</source>
        <translation>还没有可修正的内容。请先运行。</translation>
    </message>
    <message>
        <source>Select somebody first: click them in any view, or press Down.</source>
        <translation>请先选择一个人：在任一视图中点击，或按向下键。</translation>
    </message>
    <message>
        <source>Who else is person %1? Click them in any view, or choose them with Up and Down and press M. Esc cancels.</source>
        <translation>还有谁是行人 %1？在任一视图中点击，或用上下键选择后按 M。按 Esc 取消。</translation>
    </message>
    <message>
        <source>With whom does person %1 change places from here on? Click them, or choose them with Up and Down and press Ctrl+T. Esc cancels.</source>
        <translation>行人 %1 从此处起与谁互换？点击对方，或用上下键选择后按 Ctrl+T。按 Esc 取消。</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>合并</translation>
    </message>
    <message>
        <source>Swap</source>
        <translation>互换</translation>
    </message>
    <message>
        <source>Answer “Same”</source>
        <translation>回答“同一人”</translation>
    </message>
    <message>
        <source>Answer “Different”</source>
        <translation>回答“不同人”</translation>
    </message>
    <message>
        <source>Answer “Unsure”</source>
        <translation>回答“不确定”</translation>
    </message>
    <message>
        <source>Select a cut or a link first: click its mark, or press the full stop.</source>
        <translation>请先选择一个切分或关联：点击其标记，或按句点键。</translation>
    </message>
    <message>
        <source>Undo a cut</source>
        <translation>撤销切分</translation>
    </message>
    <message>
        <source>Undo a link</source>
        <translation>撤销关联</translation>
    </message>
    <message>
        <source>Select a cut first, and then step to where it belongs.</source>
        <translation>请先选择一个切分，再移到它应在的位置。</translation>
    </message>
    <message>
        <source>Move a cut</source>
        <translation>移动切分</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Withdraw a correction</source>
        <translation>撤回修正</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>What is person %1 called?</source>
        <translation>行人 %1 叫什么？</translation>
    </message>
    <message>
        <source>Draw a box</source>
        <translation>绘制框</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>漏检</translation>
    </message>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>, </source>
        <translation>、</translation>
    </message>
    <message>
        <source>%1: done.</source>
        <translation>%1：已完成。</translation>
    </message>
    <message>
        <source>It is now person %1.</source>
        <translation>现在是行人 %1。</translation>
    </message>
    <message>
        <source>New: %1.</source>
        <translation>新增：%1。</translation>
    </message>
    <message>
        <source>No longer there: %1.</source>
        <translation>已不存在：%1。</translation>
    </message>
    <message>
        <source>No question is open. Press Q for the first.</source>
        <translation>没有打开的问题。按 Q 打开第一个。</translation>
    </message>
    <message>
        <source>Move a stretch</source>
        <translation>移动一段</translation>
    </message>
    <message>
        <source>Not counted</source>
        <translation>未计入</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>What kind is person %1? Choose one, or type another, such as staff.</source>
        <translation>人员 %1 属于哪种类型？请选择一种，或另行输入，如“员工”。</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::CountTables</name>
    <message>
        <source>Line</source>
        <translation>计数线</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Crossings</source>
        <translation>越线次数</translation>
    </message>
    <message>
        <source>People an hour</source>
        <translation>每小时人数</translation>
    </message>
    <message>
        <source>People a metre a minute</source>
        <translation>每米每分钟人数</translation>
    </message>
    <message>
        <source>Peak hour</source>
        <translation>高峰小时</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>录制时长</translation>
    </message>
    <message>
        <source>not recorded</source>
        <translation>未录制</translation>
    </message>
    <message>
        <source>both</source>
        <translation>双向</translation>
    </message>
    <message>
        <source>From</source>
        <translation>起始时间</translation>
    </message>
    <message>
        <source>Recorded, if only in part</source>
        <translation>录制时长（若不完整）</translation>
    </message>
    <message>
        <source>Tallied time</source>
        <translation>人工计数时长</translation>
    </message>
    <message>
        <source>Automatic, in that time</source>
        <translation>该时间内自动计数</translation>
    </message>
    <message>
        <source>By hand, in that time</source>
        <translation>该时间内人工计数</translation>
    </message>
    <message>
        <source>Automatic, in all</source>
        <translation>自动计数总数</translation>
    </message>
    <message>
        <source>Corrected total (95% interval)</source>
        <translation>校正后总数（95% 置信区间）</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>People</source>
        <translation>人数</translation>
    </message>
    <message>
        <source>Visits</source>
        <translation>到访</translation>
    </message>
    <message>
        <source>Cut off</source>
        <translation>被截断</translation>
    </message>
    <message>
        <source>Most at once</source>
        <translation>同时最多</translation>
    </message>
    <message>
        <source>Median stay (s)</source>
        <translation>停留中位数（秒）</translation>
    </message>
    <message>
        <source>Area (m²)</source>
        <translation>面积（m²）</translation>
    </message>
    <message>
        <source>People a m²</source>
        <translation>每平方米人数</translation>
    </message>
    <message>
        <source>Speed (m/s)</source>
        <translation>速度（米/秒）</translation>
    </message>
    <message>
        <source>Level of service</source>
        <translation>服务水平</translation>
    </message>
    <message>
        <source>From, to</source>
        <translation>起点、终点</translation>
    </message>
    <message>
        <source>Trips</source>
        <translation>行程数</translation>
    </message>
    <message>
        <source>Median (s)</source>
        <translation>中位数（秒）</translation>
    </message>
    <message>
        <source>Shortest (s)</source>
        <translation>最短（秒）</translation>
    </message>
    <message>
        <source>Longest (s)</source>
        <translation>最长（秒）</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::CounterpartPane</name>
    <message>
        <source>Picture on the floor</source>
        <translation>在地面上显示画面</translation>
    </message>
    <message>
        <source>Show All</source>
        <translation>显示全部</translation>
    </message>
    <message>
        <source>Beside the picture</source>
        <translation>画面旁边</translation>
    </message>
    <message>
        <source>Click the same spots on the floor, or in a camera that is on the floor</source>
        <translation>在地面上，或在已定位的摄像机中点选相同的位置</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>地面</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::CrossingsDialog</name>
    <message>
        <source>No camera sees this line.</source>
        <translation>没有摄像机能看到这条线。</translation>
    </message>
    <message>
        <source>Crossings</source>
        <translation>越线记录</translation>
    </message>
    <message>
        <source>Crossings of %1</source>
        <translation>%1 的越线记录</translation>
    </message>
    <message>
        <source>Kind to add</source>
        <translation>要添加的类型</translation>
    </message>
    <message>
        <source>The kind of those whom you add</source>
        <translation>您所添加的人的类型</translation>
    </message>
    <message>
        <source>Reject or Restore</source>
        <translation>排除或恢复</translation>
    </message>
    <message>
        <source>Play On</source>
        <translation>继续播放</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>添加：%1</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Up and Down choose a crossing. Play On lets the video run, so that you can add those who cross without a ring. Left and Right step.</source>
        <translation>上下键选择一次越线。“继续播放”让视频连续播放，以便添加越线时没有圆环的人。左右键逐帧移动。</translation>
    </message>
    <message>
        <source>added</source>
        <translation>已添加</translation>
    </message>
    <message>
        <source>person %1</source>
        <translation>人员 %1</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>已排除</translation>
    </message>
    <message>
        <source>, </source>
        <translation>，</translation>
    </message>
    <message>
        <source>%1: %2, %3: %4</source>
        <translation>%1：%2，%3：%4</translation>
    </message>
    <message>
        <source>Reject a crossing</source>
        <translation>排除越线</translation>
    </message>
    <message>
        <source>Withdraw a correction</source>
        <translation>撤回修正</translation>
    </message>
    <message>
        <source>Add a crossing</source>
        <translation>添加越线</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Document</name>
    <message>
        <source>Your latest changes are not saved. %1</source>
        <translation>最近的更改尚未保存。%1</translation>
    </message>
    <message>
        <source>The last run&apos;s result is damaged. Your own work is whole, and Run makes the result again. If it cannot, use Save As first.</source>
        <translation>上次运行的结果已损坏。您自己的工作完好无损，点击“运行”即可重新生成结果。如果不行，请先使用“另存为”。</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::EvidencePlots</name>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>候选</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>图表</translation>
    </message>
    <message>
        <source>The chance, along a tracklet, that it stays with one person</source>
        <translation>轨迹片段沿途始终为同一人的概率</translation>
    </message>
    <message>
        <source>The chance that an earlier tracklet (left) and a later one (below) are one person; ticked ones were linked</source>
        <translation>较早的轨迹片段（左）与较晚的（下）为同一人的概率；打勾的已关联</translation>
    </message>
    <message>
        <source>Select a person to see their speed.</source>
        <translation>选择一个行人以查看其速度。</translation>
    </message>
    <message>
        <source>Select a tracklet or a cut.</source>
        <translation>请选择一个轨迹片段或切分。</translation>
    </message>
    <message>
        <source>Select a tracklet or a link.</source>
        <translation>请选择一个轨迹片段或关联。</translation>
    </message>
    <message>
        <source>This person has no path on the floor.</source>
        <translation>此人在地面上没有路径。</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>时间（秒）</translation>
    </message>
    <message>
        <source>Speed (m/s)</source>
        <translation>速度（米/秒）</translation>
    </message>
    <message>
        <source>No step of this tracklet was in doubt,
and it has too few looks to compare.</source>
        <translation>此轨迹片段没有存疑的步骤，
可供比较的外观也太少。</translation>
    </message>
    <message>
        <source>cut</source>
        <translation>切分</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%2 中的 %1</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>Nothing came near enough
to continue this tracklet.</source>
        <translation>没有足够接近的目标
可以延续此轨迹片段。</translation>
    </message>
    <message>
        <source>Same person</source>
        <translation>同一人</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>概率</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::ExportDialog</name>
    <message>
        <source>Exported to %1</source>
        <translation>已导出到 %1</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source> a second</source>
        <translation> 次/秒</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Nobody</source>
        <translation>无</translation>
    </message>
    <message>
        <source>All, or numbers such as 3, 7-9</source>
        <translation>全部，或编号，如 3, 7-9</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>摄像机</translation>
    </message>
    <message>
        <source>People</source>
        <translation>行人</translation>
    </message>
    <message>
        <source>From</source>
        <translation>从</translation>
    </message>
    <message>
        <source>To</source>
        <translation>到</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>速率</translation>
    </message>
    <message>
        <source>First frame</source>
        <translation>起始帧号</translation>
    </message>
    <message>
        <source>EPSG code of the map</source>
        <translation>地图的 EPSG 代码</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>跟随</translation>
    </message>
    <message>
        <source>Privacy</source>
        <translation>隐私</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Floor positions (CSV)</source>
        <translation>地面位置（CSV）</translation>
    </message>
    <message>
        <source>Floor positions for PeTrack and PedPy</source>
        <translation>供 PeTrack 和 PedPy 使用的地面位置</translation>
    </message>
    <message>
        <source>Paths on the map (GeoJSON)</source>
        <translation>地图上的路径（GeoJSON）</translation>
    </message>
    <message>
        <source>Boxes for MOTChallenge</source>
        <translation>供 MOTChallenge 使用的框</translation>
    </message>
    <message>
        <source>Boxes for CVAT (XML)</source>
        <translation>供 CVAT 使用的框（XML）</translation>
    </message>
    <message>
        <source>Boxes for CVAT (MOT zip)</source>
        <translation>供 CVAT 使用的框（MOT zip）</translation>
    </message>
    <message>
        <source>Boxes and positions for AI City</source>
        <translation>供 AI City 使用的框和位置</translation>
    </message>
    <message>
        <source>Point pairs for QGIS</source>
        <translation>供 QGIS 使用的点对</translation>
    </message>
    <message>
        <source>Tables of the Results page (CSV)</source>
        <translation>结果页的表格（CSV）</translation>
    </message>
    <message>
        <source>Report (HTML)</source>
        <translation>报告（HTML）</translation>
    </message>
    <message>
        <source>Video (MP4)</source>
        <translation>视频（MP4）</translation>
    </message>
    <message>
        <source>The time span ends before it begins.</source>
        <translation>时间段的结束早于开始。</translation>
    </message>
    <message>
        <source>Export to a Folder</source>
        <translation>导出到文件夹</translation>
    </message>
    <message>
        <source>Floor positions and area for PedPy (HDF5)</source>
        <translation>供 PedPy 使用的地面位置与范围（HDF5）</translation>
    </message>
    <message>
        <source>Crops of each person, as Market-1501</source>
        <translation>每个人的裁剪图，Market-1501 格式</translation>
    </message>
    <message>
        <source>Video of one tracklet, stage by stage (MP4)</source>
        <translation>一个轨迹片段的分阶段视频（MP4）</translation>
    </message>
    <message>
        <source>Export Anyway…</source>
        <translation>仍然导出…</translation>
    </message>
    <message>
        <source>Blur all that moves, every detection, and the masks</source>
        <translation>模糊所有运动物体、检测框和遮罩</translation>
    </message>
    <message>
        <source>Longitude and latitude</source>
        <translation>经纬度</translation>
    </message>
    <message>
        <source>The project has changed since this result. Run it, then export.</source>
        <translation>得到此结果后，项目已有更改。请先运行，再导出。</translation>
    </message>
    <message>
        <source>Marks for teaching</source>
        <translation>示教标注</translation>
    </message>
    <message>
        <source>What cameras were taught</source>
        <translation>各摄像机的示教结果</translation>
    </message>
    <message>
        <source>Show the cuts and the links</source>
        <translation>显示切分和关联</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>标题</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>标记</translation>
    </message>
    <message>
        <source>Report (PDF)</source>
        <translation>报告（PDF）</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Figures</name>
    <message>
        <source>%L1 s</source>
        <translation>%L1 秒</translation>
    </message>
    <message>
        <source>%L1 min</source>
        <translation>%L1 分钟</translation>
    </message>
    <message>
        <source>%L1 min %L2 s</source>
        <translation>%L1 分 %L2 秒</translation>
    </message>
    <message>
        <source>%L1 h</source>
        <translation>%L1 小时</translation>
    </message>
    <message>
        <source>%L1 h %L2 min</source>
        <translation>%L1 小时 %L2 分钟</translation>
    </message>
    <message>
        <source>%1 (queue)</source>
        <translation>%1（排队区）</translation>
    </message>
    <message>
        <source>%1 (walkway)</source>
        <translation>%1（通道）</translation>
    </message>
    <message>
        <source>%L1 (%L2 to %L3)</source>
        <translation>%L1（%L2 至 %L3）</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation>%1，自 %2 起</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Findings</name>
    <message>
        <source>its name must end in .csv, .png or .pdf</source>
        <translation>名称必须以 .csv、.png 或 .pdf 结尾</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>从 %1 到 %2</translation>
    </message>
    <message>
        <source>%1, of which %2 were recorded</source>
        <translation>%1，其中录制了 %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>%1, at a median of %2 m/s.</source>
        <translation>%1，速度中位数为 %2 米/秒。</translation>
    </message>
    <message>
        <source>People: %1, visits: %2, %3.</source>
        <translation>人数：%1，到访：%2，%3。</translation>
    </message>
    <message>
        <source>Median speed: %1 m/s.</source>
        <translation>速度中位数：%1 m/s。</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::FloorPanel</name>
    <message>
        <source>Set Scale</source>
        <translation>设定比例</translation>
    </message>
    <message>
        <source>Remove Plan</source>
        <translation>移除平面图</translation>
    </message>
    <message>
        <source>Remove plan</source>
        <translation>移除平面图</translation>
    </message>
    <message>
        <source>Draw the Area</source>
        <translation>绘制范围</translation>
    </message>
    <message>
        <source>Clear Area</source>
        <translation>清除范围</translation>
    </message>
    <message>
        <source>Clear area</source>
        <translation>清除范围</translation>
    </message>
    <message>
        <source>Draw area</source>
        <translation>绘制范围</translation>
    </message>
    <message>
        <source>Positions outside the area are not reported</source>
        <translation>范围之外的位置不会输出</translation>
    </message>
    <message>
        <source>Load a Plan…</source>
        <translation>加载平面图…</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>地面</translation>
    </message>
    <message>
        <source>Click two points on the plan whose distance you know. The further apart, the better.</source>
        <translation>在平面图上点击两个已知距离的点。相距越远越好。</translation>
    </message>
    <message>
        <source>Click the corners of the area to track, then press Enter or click the first corner again.</source>
        <translation>依次点击跟踪范围的顶点，然后按回车键或再次点击第一个顶点。</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>距离</translation>
    </message>
    <message>
        <source> m</source>
        <translation> 米</translation>
    </message>
    <message>
        <source>Right if they were clicked on this plan; wrong if they were measured</source>
        <translation>若它们是在此平面图上点击的则应勾选；若是实测的则不应勾选</translation>
    </message>
    <message>
        <source>The distance between the two points is</source>
        <translation>两点之间的距离为</translation>
    </message>
    <message>
        <source>Set scale</source>
        <translation>设定比例</translation>
    </message>
    <message>
        <source>No plan, which is fine: calibrated cameras are laid flat on a metre grid.</source>
        <translation>没有平面图也无妨：已标定的摄像机画面会平铺在米制网格上。</translation>
    </message>
    <message>
        <source>%1, %2 × %3 m</source>
        <translation>%1，%2 × %3 米</translation>
    </message>
    <message>
        <source>%1 has no scale yet.</source>
        <translation>%1 尚未设定比例。</translation>
    </message>
    <message>
        <source>Turn the Floor</source>
        <translation>旋转地面</translation>
    </message>
    <message>
        <source>Turn floor</source>
        <translation>旋转地面</translation>
    </message>
    <message>
        <source>Click two points that shall lie level, such as along a wall: first the left one, then the right.</source>
        <translation>点击应处于同一水平线上的两个点，例如沿着一面墙：先左后右。</translation>
    </message>
    <message>
        <source>Move the point pairs, the area and the lines with the plan</source>
        <translation>点对、范围和计数线随平面图一起缩放</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::FloorView</name>
    <message>
        <source>Floor</source>
        <translation>地面</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::FrameSlider</name>
    <message>
        <source>Frame</source>
        <translation>帧</translation>
    </message>
    <message>
        <source>Previous frame</source>
        <translation>上一帧</translation>
    </message>
    <message>
        <source>Next frame</source>
        <translation>下一帧</translation>
    </message>
    <message>
        <source>Frame %L1 of %L2</source>
        <translation>第 %L1 帧，共 %L2 帧</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::GaugeEditor</name>
    <message>
        <source>Line %1</source>
        <translation>计数线 %1</translation>
    </message>
    <message>
        <source>Zone %1</source>
        <translation>区域 %1</translation>
    </message>
    <message>
        <source>Add counting line</source>
        <translation>添加计数线</translation>
    </message>
    <message>
        <source>Add zone</source>
        <translation>添加区域</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>重命名</translation>
    </message>
    <message>
        <source>Turn line round</source>
        <translation>反转计数线</translation>
    </message>
    <message>
        <source>Delete line or zone</source>
        <translation>删除计数线或区域</translation>
    </message>
    <message>
        <source>Move line or zone</source>
        <translation>移动计数线或区域</translation>
    </message>
    <message>
        <source>Set dead band</source>
        <translation>设置死区</translation>
    </message>
    <message>
        <source>Name directions</source>
        <translation>命名方向</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::GaugeList</name>
    <message>
        <source>Lines and zones</source>
        <translation>计数线和区域</translation>
    </message>
    <message>
        <source>Not recorded in this time</source>
        <translation>这段时间未录制</translation>
    </message>
    <message>
        <source>%1: %2, %3: %4</source>
        <translation>%1：%2，%3：%4</translation>
    </message>
    <message>
        <source>%1, people: %2; %3 an hour</source>
        <translation>%1，人数：%2；每小时 %3</translation>
    </message>
    <message>
        <source>%1, or %2 a metre a minute</source>
        <translation>%1，即每米每分钟 %2</translation>
    </message>
    <message>
        <source>Peak hour: %1</source>
        <translation>高峰小时：%1</translation>
    </message>
    <message>
        <source>By the audit, with 95%: %1</source>
        <translation>抽查结果（95% 置信度）：%1</translation>
    </message>
    <message>
        <source>People: %L1, visits: %L2, most at once: %L3, median stay: %4 s</source>
        <translation>人数：%L1，到访：%L2，同时最多：%L3，停留中位数：%4 秒</translation>
    </message>
    <message>
        <source>%1 (%2 cut off)</source>
        <translation>%1（%2 次被截断）</translation>
    </message>
    <message>
        <source>%1 m², %2 people a m², level of service %3</source>
        <translation>%1 m²，每平方米 %2 人，服务水平 %3</translation>
    </message>
    <message>
        <source>The floor has changed. Run to count again.</source>
        <translation>地面已更改。请运行以重新计数。</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::GaugePanel</name>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Turn Round</source>
        <translation>反转</translation>
    </message>
    <message>
        <source>Name Directions…</source>
        <translation>命名方向…</translation>
    </message>
    <message>
        <source>Check Crossings…</source>
        <translation>核对越线…</translation>
    </message>
    <message>
        <source>Audit…</source>
        <translation>抽查…</translation>
    </message>
    <message>
        <source>Watch each crossing, reject false ones and add missed ones</source>
        <translation>观看每次越线，排除误计的，添加漏计的</translation>
    </message>
    <message>
        <source>Tally some random spans yourself, to learn how accurate the count is</source>
        <translation>亲自计数若干随机时段，以了解计数的准确度</translation>
    </message>
    <message>
        <source>Dead band</source>
        <translation>死区</translation>
    </message>
    <message>
        <source>Dead band: how far beyond a line or a zone&apos;s edge somebody must go to have crossed it.
Automatic is the uncertainty of the positions there.</source>
        <translation>死区：越过线或区域边缘多远才算穿过。
自动时取该处位置的不确定度。</translation>
    </message>
    <message>
        <source>Band: </source>
        <translation>死区：</translation>
    </message>
    <message>
        <source> m</source>
        <translation> 米</translation>
    </message>
    <message>
        <source>Band: %L1 m, automatic</source>
        <translation>死区：%L1 m，自动</translation>
    </message>
    <message>
        <source>Band: automatic</source>
        <translation>死区：自动</translation>
    </message>
    <message>
        <source>Such as in, or north</source>
        <translation>如“进”或“向北”</translation>
    </message>
    <message>
        <source>Such as out, or south</source>
        <translation>如“出”或“向南”</translation>
    </message>
    <message>
        <source>Name Directions</source>
        <translation>命名方向</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Ground</name>
    <message>
        <source>The picture of camera %1 is left off the map. %2</source>
        <translation>地图上未显示摄像机 %1 的画面。%2</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Help</name>
    <message>
        <source>Keys and Mouse</source>
        <translation>键盘与鼠标</translation>
    </message>
    <message>
        <source>Pictures and floor</source>
        <translation>画面和地面</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>缩放</translation>
    </message>
    <message>
        <source>Wheel, + and -</source>
        <translation>滚轮、+ 和 -</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>平移</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>拖动</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>显示全部</translation>
    </message>
    <message>
        <source>0</source>
        <translation>0</translation>
    </message>
    <message>
        <source>Enlarge one camera</source>
        <translation>放大一台摄像机</translation>
    </message>
    <message>
        <source>Double-click</source>
        <translation>双击</translation>
    </message>
    <message>
        <source>Zoom the timeline</source>
        <translation>缩放时间轴</translation>
    </message>
    <message>
        <source>Ctrl+wheel</source>
        <translation>Ctrl+滚轮</translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation>标定</translation>
    </message>
    <message>
        <source>Nudge the selected point</source>
        <translation>微调所选的点</translation>
    </message>
    <message>
        <source>Arrows; Shift for larger steps</source>
        <translation>方向键；按住 Shift 步长更大</translation>
    </message>
    <message>
        <source>Select the next or previous pair</source>
        <translation>选择下一个或上一个点对</translation>
    </message>
    <message>
        <source>Page Down, Page Up</source>
        <translation>Page Down、Page Up</translation>
    </message>
    <message>
        <source>Delete the selected pair</source>
        <translation>删除所选点对</translation>
    </message>
    <message>
        <source>Del</source>
        <translation>Del</translation>
    </message>
    <message>
        <source>Correcting</source>
        <translation>修正</translation>
    </message>
    <message>
        <source>Corrections for what is under the mouse</source>
        <translation>针对鼠标所指对象的修正</translation>
    </message>
    <message>
        <source>Right-click</source>
        <translation>右键单击</translation>
    </message>
    <message>
        <source>Move the selected person&apos;s box</source>
        <translation>移动所选行人的框</translation>
    </message>
    <message>
        <source>Drag it, or Shift+arrows</source>
        <translation>拖动，或 Shift+方向键</translation>
    </message>
    <message>
        <source>Resize it</source>
        <translation>调整其大小</translation>
    </message>
    <message>
        <source>Drag a side, or Ctrl+Shift+arrows</source>
        <translation>拖动一条边，或 Ctrl+Shift+方向键</translation>
    </message>
    <message>
        <source>Move a cut</source>
        <translation>移动切分</translation>
    </message>
    <message>
        <source>Drag it along the timeline</source>
        <translation>沿时间轴拖动</translation>
    </message>
    <message>
        <source>About Floortrace</source>
        <translation>关于 Floortrace</translation>
    </message>
    <message>
        <source>Floortrace %1</source>
        <translation>Floortrace %1</translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3 or later.

The default detector, YOLOv8n, is under the AGPL-3.0. The default embedder, OSNet, was trained on data that is for research only.

The demo&apos;s footage is from PETS 2009 (Ferryman and Shahrokni).

The German and Chinese texts are machine-made.</source>
        <translation>本程序是自由软件，遵循 GNU 通用公共许可证第 3 版或更高版本。

默认检测器 YOLOv8n 遵循 AGPL-3.0。默认特征提取器 OSNet 的训练数据仅限研究用途。

演示录像来自 PETS 2009（Ferryman 与 Shahrokni）。

德文和中文文本为机器翻译。</translation>
    </message>
    <message>
        <source>People</source>
        <translation>行人</translation>
    </message>
    <message>
        <source>Choose a row or a stretch</source>
        <translation>选择一行或一段</translation>
    </message>
    <message>
        <source>Click, or arrows</source>
        <translation>点击或方向键</translation>
    </message>
    <message>
        <source>Give it to one of the likeliest others</source>
        <translation>归给最可能的其他人之一</translation>
    </message>
    <message>
        <source>1 to 5, or drag it there</source>
        <translation>1 至 5，或拖过去</translation>
    </message>
    <message>
        <source>Make a stretch somebody new</source>
        <translation>将一段设为新的行人</translation>
    </message>
    <message>
        <source>0, or drag it to empty space</source>
        <translation>0，或拖到空白处</translation>
    </message>
    <message>
        <source>Merge two rows</source>
        <translation>合并两行</translation>
    </message>
    <message>
        <source>Drag one&apos;s number onto the other</source>
        <translation>将一行的编号拖到另一行上</translation>
    </message>
    <message>
        <source>Watch it in Review</source>
        <translation>在审核页中查看</translation>
    </message>
    <message>
        <source>Enter, or double-click</source>
        <translation>回车或双击</translation>
    </message>
    <message>
        <source>Teach</source>
        <translation>示教</translation>
    </message>
    <message>
        <source>Add a box</source>
        <translation>添加框</translation>
    </message>
    <message>
        <source>Drag; right-click or B for one of the usual size</source>
        <translation>拖动；右键单击或按 B 添加常规大小的框</translation>
    </message>
    <message>
        <source>Remove a box</source>
        <translation>移除框</translation>
    </message>
    <message>
        <source>Click, or Del</source>
        <translation>单击或按 Del</translation>
    </message>
    <message>
        <source>Select the next box</source>
        <translation>选择下一个框</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>空格</translation>
    </message>
    <message>
        <source>Move or resize it</source>
        <translation>移动或调整大小</translation>
    </message>
    <message>
        <source>Arrows, Shift+arrows, or drag a corner</source>
        <translation>方向键、Shift+方向键，或拖动一个角</translation>
    </message>
    <message>
        <source>Everybody is marked</source>
        <translation>所有人都已标注</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>回车</translation>
    </message>
    <message>
        <source>Next or previous frame</source>
        <translation>下一帧或上一帧</translation>
    </message>
    <message>
        <source>Drag with the right button</source>
        <translation>按住右键拖动</translation>
    </message>
    <message>
        <source>Checking and auditing a line</source>
        <translation>核对与抽查计数线</translation>
    </message>
    <message>
        <source>Somebody crosses, forward or back</source>
        <translation>有人越线，正向或反向</translation>
    </message>
    <message>
        <source>1, 2</source>
        <translation>1, 2</translation>
    </message>
    <message>
        <source>Reject or restore a crossing</source>
        <translation>排除或恢复一次越线</translation>
    </message>
    <message>
        <source>Del, or X</source>
        <translation>Del 或 X</translation>
    </message>
    <message>
        <source>Play on, or keep a tally</source>
        <translation>继续播放，或保留人工计数</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Inspector</name>
    <message>
        <source>Explanation</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1，位于 %2</translation>
    </message>
    <message>
        <source>Tracklet of person %1</source>
        <translation>行人 %1 的轨迹片段</translation>
    </message>
    <message>
        <source>Followed from frame to frame in %1.
%2 – %3, boxes: %4.
Begins with: %5.
Ends with: %6.</source>
        <translation>在 %1 中逐帧跟踪。
%2 – %3，框数：%4。
始于：%5。
止于：%6。</translation>
    </message>
    <message>
        <source>First sighting</source>
        <translation>首次出现</translation>
    </message>
    <message>
        <source>Last sighting</source>
        <translation>最后出现</translation>
    </message>
    <message>
        <source>Seen by %1.</source>
        <translation>出现在 %1。</translation>
    </message>
    <message>
        <source>Walked %L1 m.</source>
        <translation>行走了 %L1 米。</translation>
    </message>
    <message>
        <source>Checked: nothing more is asked about their way.</source>
        <translation>已核对：不再就其路径提问。</translation>
    </message>
    <message>
        <source>Nothing selected</source>
        <translation>未选择任何内容</translation>
    </message>
    <message>
        <source>Tracklets: %L1, cuts: %L2, re-connections: %L3, links across cameras: %L4.

Click a person, a tracklet or a mark in any view to see what it is and why it was made.</source>
        <translation>轨迹片段：%L1，切分：%L2，重连：%L3，跨摄像机关联：%L4。

在任一视图中点击行人、轨迹片段或标记，可查看其内容和成因。</translation>
    </message>
    <message>
        <source>Tracklet of track %1</source>
        <translation>轨迹 %1 的轨迹片段</translation>
    </message>
    <message>
        <source>%1 – %2.</source>
        <translation>%1 – %2。</translation>
    </message>
    <message>
        <source>Tracklets: %L1.</source>
        <translation>轨迹片段：%L1。</translation>
    </message>
    <message>
        <source>Seen only outside the area, and not counted.</source>
        <translation>仅在区域外出现，未计入。</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::LessonPanel</name>
    <message>
        <source>Teaching loss</source>
        <translation>示教损失</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>训练</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>清除</translation>
    </message>
    <message>
        <source>Forget what a camera was taught</source>
        <translation>清除摄像机的示教结果</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>检验结论</translation>
    </message>
    <message>
        <source>Goes back to the stock detector. The marks stay.</source>
        <translation>恢复使用原始检测器。标注会保留。</translation>
    </message>
    <message>
        <source>Train shows here
how the network learns.</source>
        <translation>点击“训练”后，
这里会显示网络的学习过程。</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>训练</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>步数</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>损失</translation>
    </message>
    <message>
        <source>Training…</source>
        <translation>正在训练…</translation>
    </message>
    <message>
        <source>On frames that it had not trained on, it %1.
Before, it %2.</source>
        <translation>在未参与训练的帧上，%1。
此前：%2。</translation>
    </message>
    <message>
        <source>That is no clear gain, so nothing changes. More marked frames may make it one.</source>
        <translation>提升不明显，因此保持不变。多标注几帧或许会有效果。</translation>
    </message>
    <message>
        <source>This camera has only the stock detector.</source>
        <translation>此摄像机只有原始检测器。</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::LineDialog</name>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Playing speed</source>
        <translation>播放速度</translation>
    </message>
    <message>
        <source>%L1×</source>
        <translation>%L1×</translation>
    </message>
    <message>
        <source>Play or Pause</source>
        <translation>播放或暂停</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::MainWindow</name>
    <message>
        <source>The language changes when the window is next opened.</source>
        <translation>语言将在下次打开窗口时切换。</translation>
    </message>
    <message>
        <source>Reopen Now</source>
        <translation>立即重新打开</translation>
    </message>
    <message>
        <source>%1 – Floortrace</source>
        <translation>%1 – Floortrace</translation>
    </message>
    <message>
        <source>Every change is saved as you make it, in %1</source>
        <translation>每项更改都会即时保存到 %1</translation>
    </message>
    <message>
        <source>Floortrace</source>
        <translation>Floortrace</translation>
    </message>
    <message>
        <source>Cancelled. What was finished is kept.</source>
        <translation>已取消。已完成的部分会保留。</translation>
    </message>
    <message>
        <source>All Warnings…</source>
        <translation>全部警告…</translation>
    </message>
    <message>
        <source>Change model</source>
        <translation>更改模型</translation>
    </message>
    <message>
        <source>Open Folder</source>
        <translation>打开文件夹</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::MapPane</name>
    <message>
        <source>View</source>
        <translation>视图</translation>
    </message>
    <message>
        <source>Draw on the floor, or in a camera&apos;s picture</source>
        <translation>在地面上或摄像机画面中绘制</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>密度</translation>
    </message>
    <message>
        <source>Paths</source>
        <translation>路径</translation>
    </message>
    <message>
        <source>Directions</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>地面</translation>
    </message>
    <message>
        <source>Cameras and routes</source>
        <translation>摄像机与路线</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Mark</name>
    <message>
        <source>Cut</source>
        <translation>切分</translation>
    </message>
    <message>
        <source>Re-connection</source>
        <translation>重连</translation>
    </message>
    <message>
        <source>Link across cameras</source>
        <translation>跨摄像机关联</translation>
    </message>
    <message>
        <source>This follows from your corrections. Undoing it withdraws the one that made it.</source>
        <translation>这是由您的修正产生的。撤销它会撤回相应的修正。</translation>
    </message>
    <message>
        <source>Seen at once by %1 and %2, for %3 s.</source>
        <translation>被 %1 和 %2 同时看到，持续 %3 秒。</translation>
    </message>
    <message>
        <source>Left %1, and came into %2 after %3 s.</source>
        <translation>离开 %1，%3 秒后进入 %2。</translation>
    </message>
    <message>
        <source>Found again in %1 after %2 s.</source>
        <translation>%2 秒后在 %1 中再次找到。</translation>
    </message>
    <message>
        <source>Unseen in %1 for %2 s: too long to trust.</source>
        <translation>在 %1 中消失了 %2 秒：时间太长，不可信。</translation>
    </message>
    <message>
        <source>In %1, somebody else fitted this step almost as well.</source>
        <translation>在 %1 中，另一个人与这一步几乎同样吻合。</translation>
    </message>
    <message>
        <source>In %1, the look changes here.</source>
        <translation>在 %1 中，外观在此处发生变化。</translation>
    </message>
    <message>
        <source>%L1 m apart on average.</source>
        <translation>平均相距 %L1 米。</translation>
    </message>
    <message>
        <source>%L1 m from where the walk was heading.</source>
        <translation>距原行进方向的预计位置 %L1 米。</translation>
    </message>
    <message>
        <source>Appearance distance %L1.</source>
        <translation>外观距离 %L1。</translation>
    </message>
    <message>
        <source>Chance of one person: %L1%.</source>
        <translation>为同一人的概率：%L1%。</translation>
    </message>
    <message>
        <source>Matched by look, which is %1 times as likely for one person as for two.</source>
        <translation>按外观匹配：同一人的可能性是两个人的 %1 倍。</translation>
    </message>
    <message>
        <source>The look is %1 times as likely for two people as for one.</source>
        <translation>就外观而言，两个人的可能性是同一人的 %1 倍。</translation>
    </message>
    <message>
        <source>This way was taken %L1 times, usually in %L2 s.</source>
        <translation>这条路线被走过 %L1 次，通常用时 %L2 秒。</translation>
    </message>
    <message>
        <source>Few others went this way.</source>
        <translation>很少有其他人走这条路线。</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>拆分</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::MarkTool</name>
    <message>
        <source>Fit a mark</source>
        <translation>调整标注</translation>
    </message>
    <message>
        <source>Add a mark</source>
        <translation>添加标注</translation>
    </message>
    <message>
        <source>Remove a mark</source>
        <translation>移除标注</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Marking</name>
    <message>
        <source>Finish marking a frame</source>
        <translation>完成一帧的标注</translation>
    </message>
    <message>
        <source>Drop a marked frame</source>
        <translation>舍弃已标注的帧</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::MatchDialog</name>
    <message>
        <source>Match an Event</source>
        <translation>对齐事件</translation>
    </message>
    <message>
        <source>Camera to match</source>
        <translation>用于对齐的摄像机</translation>
    </message>
    <message>
        <source>Match clocks</source>
        <translation>对齐时钟</translation>
    </message>
    <message>
        <source>Step both views to one instant that both saw: a door closing, a light coming on, a foot landing.</source>
        <translation>将两个视图都调到双方都拍到的同一瞬间：关门、亮灯或脚落地。</translation>
    </message>
    <message>
        <source>Match with</source>
        <translation>对齐到</translation>
    </message>
    <message>
        <source>%1 will start at %2 s.</source>
        <translation>%1 将从 %2 秒开始。</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::MistakeList</name>
    <message>
        <source>Errors</source>
        <translation>错误</translation>
    </message>
    <message>
        <source>Label %1 becomes person %2</source>
        <translation>标注 %1 变成行人 %2</translation>
    </message>
    <message>
        <source>Label %1 is missed</source>
        <translation>标注 %1 被漏检</translation>
    </message>
    <message>
        <source>Person %1 has no label</source>
        <translation>行人 %1 没有标注</translation>
    </message>
    <message>
        <source>%1 – %2</source>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>地面</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::ModelsDialog</name>
    <message>
        <source>Detector</source>
        <translation>检测器</translation>
    </message>
    <message>
        <source>Embedder</source>
        <translation>特征提取器</translation>
    </message>
    <message>
        <source>Keypoints</source>
        <translation>关键点</translation>
    </message>
    <message>
        <source>Not installed</source>
        <translation>未安装</translation>
    </message>
    <message>
        <source>Stand-in</source>
        <translation>替代品</translation>
    </message>
    <message>
        <source>Installed</source>
        <translation>已安装</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>用途</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>条款</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>下载</translation>
    </message>
    <message>
        <source>From a Folder…</source>
        <translation>从文件夹安装…</translation>
    </message>
    <message>
        <source>The Folder with the Weights</source>
        <translation>存放权重的文件夹</translation>
    </message>
    <message>
        <source>Use in This Project</source>
        <translation>用于此项目</translation>
    </message>
    <message>
        <source>The next run uses %1.</source>
        <translation>下次运行将使用 %1。</translation>
    </message>
    <message>
        <source>Nothing was installed.</source>
        <translation>未安装任何内容。</translation>
    </message>
    <message>
        <source>Downloads come from the makers&apos; pages on Hugging Face.</source>
        <translation>下载来自模型作者在 Hugging Face 上的页面。</translation>
    </message>
    <message>
        <source>A stand-in is a stranger&apos;s copy, fit for the tests and the demo. Download gets the makers&apos; own from Hugging Face.</source>
        <translation>替代品是来自第三方的副本，仅适合测试和演示。“下载”会从 Hugging Face 获取作者的原版。</translation>
    </message>
    <message>
        <source>%L1 MB</source>
        <translation>%L1 MB</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>%1 is installed.</source>
        <translation>%1 已安装。</translation>
    </message>
    <message>
        <source>Downloading %1…</source>
        <translation>正在下载 %1…</translation>
    </message>
    <message>
        <source>Checking and converting %1…</source>
        <translation>正在校验并转换 %1…</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::MomentStrip</name>
    <message>
        <source>Pictures of A</source>
        <translation>A 的图片</translation>
    </message>
    <message>
        <source>Pictures of B</source>
        <translation>B 的图片</translation>
    </message>
    <message>
        <source>Click to go to this moment</source>
        <translation>点击可跳到此刻</translation>
    </message>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Montage</name>
    <message>
        <source>Across cameras</source>
        <translation>跨摄像机</translation>
    </message>
    <message>
        <source>Re-connection</source>
        <translation>重连</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>切分</translation>
    </message>
    <message>
        <source>%1    Following person %2</source>
        <translation>%1    正在跟随行人 %2</translation>
    </message>
    <message>
        <source>%2: %L1 inside</source>
        <translation>%2：内有 %L1 人</translation>
    </message>
    <message>
        <source>%1: %2 %3, %4 %5</source>
        <translation>%1：%3 %2，%5 %4</translation>
    </message>
    <message>
        <source>%1: not recorded</source>
        <translation>%1：未录制</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::ObstacleWords</name>
    <message>
        <source>in %1 at %2</source>
        <translation>在 %1 的 %2 处</translation>
    </message>
    <message>
        <source>Not done: those two are one person already.</source>
        <translation>未执行：这两者已经是同一人。</translation>
    </message>
    <message>
        <source>Not done: there is no box on one side of the playhead. Move it to where the change should begin.</source>
        <translation>未执行：播放位置的一侧没有框。请将其移到更改应开始之处。</translation>
    </message>
    <message>
        <source>Not done: one part would be too brief to be a person. Remove it instead.</source>
        <translation>未执行：其中一部分太短，不足以算作一人。请改为将其移除。</translation>
    </message>
    <message>
        <source>Not done: it contradicts an earlier answer or correction.</source>
        <translation>未执行：这与先前的回答或修正矛盾。</translation>
    </message>
    <message>
        <source>Not done: it contradicts an earlier answer or correction, %1.</source>
        <translation>未执行：这与先前的回答或修正矛盾（%1）。</translation>
    </message>
    <message>
        <source>Not done: for %1 s the two have a box each, %2. Merging would drop the shorter track&apos;s.</source>
        <translation>未执行：两者有 %1 秒各有一个框（%2）。合并将去掉较短轨迹的框。</translation>
    </message>
    <message>
        <source>Not done: one person would be in two places %1. Split or swap them there first.</source>
        <translation>未执行：同一人会%1同时出现在两处。请先在那里拆分或交换。</translation>
    </message>
    <message>
        <source>Both are person %1 now. Only that stretch was in question, so the rest stays person %2.</source>
        <translation>两者现在都是行人 %1。所问的只是该段，其余仍为行人 %2。</translation>
    </message>
    <message>
        <source>Both are person %1 now. Earlier answers keep the rest apart, as person %2.</source>
        <translation>两者现在都是行人 %1。先前的回答使其余部分仍为行人 %2。</translation>
    </message>
    <message>
        <source>Both are person %1 now. The rest is person %2, who is seen at the same time, %3.</source>
        <translation>两者现在都是行人 %1。其余为行人 %2，两人同时出现（%3）。</translation>
    </message>
    <message>
        <source>Withdraw That and Go On</source>
        <translation>撤回并继续</translation>
    </message>
    <message>
        <source>Merge and Drop the Doubled Boxes</source>
        <translation>合并并去掉重复的框</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Operations</name>
    <message>
        <source>Add cameras</source>
        <translation>添加摄像机</translation>
    </message>
    <message>
        <source>Load plan</source>
        <translation>加载平面图</translation>
    </message>
    <message>
        <source>Import pairs</source>
        <translation>导入点对</translation>
    </message>
    <message>
        <source>none of the missing footage is in this folder</source>
        <translation>此文件夹中没有任何缺失的录像</translation>
    </message>
    <message>
        <source>Find moved footage</source>
        <translation>查找已移动的录像</translation>
    </message>
    <message>
        <source>Import tracks</source>
        <translation>导入轨迹</translation>
    </message>
    <message>
        <source>Imported tracks for %1. Run repairs and links them.</source>
        <translation>已为 %1 导入轨迹。点击“运行”即可修复并关联。</translation>
    </message>
    <message>
        <source>Import lines and zones</source>
        <translation>导入计数线和区域</translation>
    </message>
    <message>
        <source>The cameras were changed while they were being aligned. Align them again.</source>
        <translation>对齐期间摄像机被更改。请重新对齐。</translation>
    </message>
    <message>
        <source>Align cameras</source>
        <translation>对齐摄像机</translation>
    </message>
    <message>
        <source>Mask what never moves</source>
        <translation>遮罩从不移动的物体</translation>
    </message>
    <message>
        <source>Imported for %1. The Teach page shows it.</source>
        <translation>已为 %1 导入。可在“示教”页面查看。</translation>
    </message>
    <message>
        <source>Teach a camera</source>
        <translation>示教摄像机</translation>
    </message>
    <message>
        <source>Forget what was learned</source>
        <translation>清除所学内容</translation>
    </message>
    <message>
        <source>Import marks</source>
        <translation>导入标注</translation>
    </message>
    <message>
        <source>Import a taught camera</source>
        <translation>导入已示教的摄像机</translation>
    </message>
    <message>
        <source>Import tallies</source>
        <translation>导入人工计数</translation>
    </message>
    <message>
        <source>Part into cameras</source>
        <translation>拆分为多个摄像机</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::OptionWords</name>
    <message>
        <source>On</source>
        <translation>开</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>关</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>快速</translation>
    </message>
    <message>
        <source>Balanced</source>
        <translation>均衡</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>最佳</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Ma et al. 2021</source>
        <translation>Ma 等 2021</translation>
    </message>
    <message>
        <source>Trajectory Factory</source>
        <translation>轨迹工厂</translation>
    </message>
    <message>
        <source>State-aware</source>
        <translation>状态感知</translation>
    </message>
    <message>
        <source>TrackletNet</source>
        <translation>TrackletNet</translation>
    </message>
    <message>
        <source>Transform space</source>
        <translation>变换空间</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>网络</translation>
    </message>
    <message>
        <source>Network, by midpoints</source>
        <translation>网络（按中点）</translation>
    </message>
    <message>
        <source>Homography</source>
        <translation>单应性</translation>
    </message>
    <message>
        <source>Planes and lens, with no network</source>
        <translation>平面与镜头，不用网络</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::PairAdvice</name>
    <message>
        <source>Floor x</source>
        <translation>地面 x</translation>
    </message>
    <message>
        <source>Floor y</source>
        <translation>地面 y</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>y</source>
        <translation>y</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Now click the same spot on the floor, or type where it was measured.</source>
        <translation>现在在地面上点击同一位置，或输入实测坐标。</translation>
    </message>
    <message>
        <source>Add Pair</source>
        <translation>添加点对</translation>
    </message>
    <message>
        <source>Now click the same spot in the picture.</source>
        <translation>现在在画面中点击同一位置。</translation>
    </message>
    <message>
        <source>This camera is marked as moving, so no pairs hold for it. It is tracked, but left off the floor.</source>
        <translation>此摄像机被标为会移动，点对对它不成立。仍会跟踪，但不定位到地面。</translation>
    </message>
    <message>
        <source>The plan has no scale yet, so points clicked on it would not be in metres.</source>
        <translation>平面图尚未设定比例，在其上点击的点不会以米计。</translation>
    </message>
    <message>
        <source>Go to Cameras</source>
        <translation>转到摄像机</translation>
    </message>
    <message>
        <source>Click a spot on the ground in the picture, then the same spot on the floor. Spread a dozen such pairs over where people walk; a grid appears from the fourth.</source>
        <translation>在画面中点击地上的一处，再在地面视图中点击同一处。在人们行走的区域分散布置十来个这样的点对；从第四对起会出现网格。</translation>
    </message>
    <message>
        <source>Pair %1 is %L2 m from where the others put it.</source>
        <translation>点对 %1 与其他点对推算的位置相差 %L2 米。</translation>
    </message>
    <message>
        <source>Pair %1 is above the horizon that the others give.</source>
        <translation>点对 %1 位于其他点对所确定的地平线之上。</translation>
    </message>
    <message>
        <source>%1 Drag it to the right spot, or leave it out.</source>
        <translation>%1请将其拖到正确位置，或不使用它。</translation>
    </message>
    <message>
        <source>Disable Pair %1</source>
        <translation>停用点对 %1</translation>
    </message>
    <message>
        <source>Disable pair</source>
        <translation>停用点对</translation>
    </message>
    <message>
        <source>No projection yet: %1.</source>
        <translation>尚无投影：%1。</translation>
    </message>
    <message>
        <source>The floor is a mirror image of what the camera sees. Check whether x and y are swapped, or one of them runs backwards.</source>
        <translation>地面与摄像机所见成镜像。请检查 x 和 y 是否互换，或其中之一方向相反。</translation>
    </message>
    <message>
        <source>The grid should lie flat on the ground. Add more pairs: with %1 so far, a wrong click could go unnoticed.</source>
        <translation>网格应平贴在地上。请添加更多点对：目前只有 %1 对，点错了可能发现不了。</translation>
    </message>
    <message>
        <source>%L1% of the walking is far from any pair (the orange dots), where positions are guesses. Add pairs there.</source>
        <translation>%L1% 的行走远离所有点对（橙色圆点），那里的位置只是推测。请在那里添加点对。</translation>
    </message>
    <message>
        <source>The pairs agree, typically to %L1 m.</source>
        <translation>各点对一致，误差通常为 %L1 米。</translation>
    </message>
    <message>
        <source>Checking the pairs…</source>
        <translation>正在检查点对…</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>下一步：%1</translation>
    </message>
    <message>
        <source>Next: Review</source>
        <translation>下一步：审核</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>Now click the same spot in %1.</source>
        <translation>现在请在 %1 中点选同一位置。</translation>
    </message>
    <message>
        <source>Click a spot on the ground in one picture, then the same spot in the other. Somebody&apos;s feet will do, if both show the same moment. Spread a dozen over where people walk.</source>
        <translation>在一个画面中点选地面上的一点，再在另一个画面中点选同一点。若两者显示同一时刻，点某人的脚也可以。请在行人经过的区域分散点选十来个。</translation>
    </message>
    <message>
        <source>With no plan, mark a rectangle on the ground whose sides you know. Or click a spot in the picture and type where it was measured. Align Cameras gives an approximate floor with no click at all.</source>
        <translation>没有平面图时，请在地面上标出一个已知边长的矩形。也可以在画面中点选一点并输入其实测位置。“对齐摄像机”无需点选即可给出近似地面。</translation>
    </message>
    <message>
        <source>Mark a Rectangle</source>
        <translation>标出矩形</translation>
    </message>
    <message>
        <source>Show a camera that is on the floor beside this one, and click the same spots in both. Or let Align Cameras place this one by the people.</source>
        <translation>把已定位的摄像机显示在旁边，并在两个画面中点选相同的位置。也可以让“对齐摄像机”根据行人来定位。</translation>
    </message>
    <message>
        <source>Show %1 Beside It</source>
        <translation>在旁边显示 %1</translation>
    </message>
    <message>
        <source>Swap Them</source>
        <translation>互换</translation>
    </message>
    <message>
        <source>The grid should lie flat on the ground, in squares. Spots that you click in the next camera and this one will add to its pairs.</source>
        <translation>网格应呈正方形平铺在地面上。在下一台摄像机和这台中点选的位置会加入它的点对。</translation>
    </message>
    <message>
        <source>The tied spots rest on one camera so far. Refining all cameras together moves them by up to %L1 m.</source>
        <translation>连接点目前只依据一台摄像机。联合优化会使它们最多移动 %L1 米。</translation>
    </message>
    <message>
        <source>Refine Together</source>
        <translation>联合优化</translation>
    </message>
    <message>
        <source>This floor is approximate: it comes from how tall people look, so distances may be out by a fifth.</source>
        <translation>此地面是近似的：它来自人的身高，因此距离可能偏差五分之一。</translation>
    </message>
    <message>
        <source>Delete These Pairs</source>
        <translation>删除这些点对</translation>
    </message>
    <message>
        <source>It was placed by people whom other cameras see. Check that the grid fits the ground.</source>
        <translation>它是根据其他摄像机看到的人定位的。请检查网格是否贴合地面。</translation>
    </message>
    <message>
        <source>The pairs disagree by about %L1 m, so positions may be out by as much.</source>
        <translation>点对相差约 %L1 m，因此位置可能有同样大的误差。</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::PairEditor</name>
    <message>
        <source>Add pair</source>
        <translation>添加点对</translation>
    </message>
    <message>
        <source>Move pair</source>
        <translation>移动点对</translation>
    </message>
    <message>
        <source>Delete pair</source>
        <translation>删除点对</translation>
    </message>
    <message>
        <source>Clear outline</source>
        <translation>清除轮廓</translation>
    </message>
    <message>
        <source>Outline plane</source>
        <translation>勾画平面</translation>
    </message>
    <message>
        <source>%1: %L2 m off</source>
        <translation>%1：偏差 %L2 米</translation>
    </message>
    <message>
        <source>Swap pairs</source>
        <translation>互换点对</translation>
    </message>
    <message>
        <source>Delete pairs</source>
        <translation>删除点对</translation>
    </message>
    <message>
        <source>Refine together</source>
        <translation>联合优化</translation>
    </message>
    <message>
        <source>Best place for another pair</source>
        <translation>再加一个点对的最佳位置</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::PairTable</name>
    <message>
        <source>How far this pair is from where the others put it</source>
        <translation>此点对与其他点对推算的位置相差多远</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>点对</translation>
    </message>
    <message>
        <source>Picture x</source>
        <translation>画面 x</translation>
    </message>
    <message>
        <source>Picture y</source>
        <translation>画面 y</translation>
    </message>
    <message>
        <source>Floor x (m)</source>
        <translation>地面 x（米）</translation>
    </message>
    <message>
        <source>Floor y (m)</source>
        <translation>地面 y（米）</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>平面</translation>
    </message>
    <message>
        <source>Error (m)</source>
        <translation>误差（米）</translation>
    </message>
    <message>
        <source>Enable pair</source>
        <translation>启用点对</translation>
    </message>
    <message>
        <source>Disable pair</source>
        <translation>停用点对</translation>
    </message>
    <message>
        <source>Change plane</source>
        <translation>更改平面</translation>
    </message>
    <message>
        <source>Move pair</source>
        <translation>移动点对</translation>
    </message>
    <message>
        <source>Point pairs</source>
        <translation>点对</translation>
    </message>
    <message>
        <source>Tied to another camera: this spot&apos;s place follows from both</source>
        <translation>与另一台摄像机相连：此点的位置由两者共同决定</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::PeopleBoard</name>
    <message>
        <source>Rows of people</source>
        <translation>行人各行</translation>
    </message>
    <message>
        <source>%1 – %2</source>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>✓ Checked</source>
        <translation>✓ 已核对</translation>
    </message>
    <message>
        <source>Somebody new</source>
        <translation>新的行人</translation>
    </message>
    <message>
        <source>To person %1</source>
        <translation>归给行人 %1</translation>
    </message>
    <message>
        <source>Merge with %1</source>
        <translation>与 %1 合并</translation>
    </message>
    <message>
        <source>Not counted</source>
        <translation>未计入</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::PeopleList</name>
    <message>
        <source>✓ %1</source>
        <translation>✓ %1</translation>
    </message>
    <message>
        <source>%1 – %2</source>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>, </source>
        <translation>、</translation>
    </message>
    <message>
        <source>People</source>
        <translation>行人</translation>
    </message>
    <message>
        <source>Filter people</source>
        <translation>筛选行人</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>筛选</translation>
    </message>
    <message>
        <source>Shows only these people: numbers such as 3, 7-12, or parts of their names or of cameras&apos; names, between commas (Ctrl+F)</source>
        <translation>只显示这些行人：编号（如 3, 7-12），或其名称、摄像机名称的一部分，以逗号分隔（Ctrl+F）</translation>
    </message>
    <message>
        <source>Not counted</source>
        <translation>未计入</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::PeoplePage</name>
    <message>
        <source>Sort by Doubt</source>
        <translation>按疑点排序</translation>
    </message>
    <message>
        <source>Sorts the rows anew. They stay in place while you correct.</source>
        <translation>重新排列各行。修正期间各行保持原位。</translation>
    </message>
    <message>
        <source>Drag a stretch to another row, or to empty space for somebody new; drag a number onto another row to merge. The stretch that fits a row worst is framed, and has a ? if it is in doubt.</source>
        <translation>将一段拖到另一行，或拖到空白处成为新的行人；将编号拖到另一行即可合并。每行最不相符的一段带有边框，存疑时标有 ?。</translation>
    </message>
    <message>
        <source>Nobody to show yet</source>
        <translation>还没有可显示的行人</translation>
    </message>
    <message>
        <source>Add your cameras&apos; videos, and run.</source>
        <translation>添加摄像机的视频，然后运行。</translation>
    </message>
    <message>
        <source>People (%L1)</source>
        <translation>行人（%L1）</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Plot</name>
    <message>
        <source>%L1%</source>
        <translation>%L1%</translation>
    </message>
    <message>
        <source>%1; hatched: not recorded</source>
        <translation>%1；斜线部分：未录制</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Presentation</name>
    <message>
        <source>Presentation</source>
        <translation>放映</translation>
    </message>
    <message>
        <source>Space pauses. Left and Right skip. Up and Down follow somebody. M hides cuts and links. Esc leaves.</source>
        <translation>空格键暂停。左右键跳转。上下键跟随某人。M 隐藏切分和关联。Esc 退出。</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::PreviewPanel</name>
    <message>
        <source>People being detected</source>
        <translation>正在检测的人</translation>
    </message>
    <message>
        <source>Click to put this away</source>
        <translation>单击以隐藏</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::ProjectFiles</name>
    <message>
        <source>Floortrace projects (*%1)</source>
        <translation>Floortrace 项目 (*%1)</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>场地</translation>
    </message>
    <message>
        <source>New Project</source>
        <translation>新建项目</translation>
    </message>
    <message>
        <source>Open a Project</source>
        <translation>打开项目</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>另存为</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>暂无</translation>
    </message>
    <message>
        <source>Floortrace</source>
        <translation>Floortrace</translation>
    </message>
    <message>
        <source>Your latest changes are not saved. %1</source>
        <translation>最近的更改尚未保存。%1</translation>
    </message>
    <message>
        <source>Discard Them</source>
        <translation>放弃更改</translation>
    </message>
    <message>
        <source>Check It</source>
        <translation>检查</translation>
    </message>
    <message>
        <source>Rescue As</source>
        <translation>挽救为</translation>
    </message>
    <message>
        <source>%1 rescued</source>
        <translation>%1 已挽救</translation>
    </message>
    <message>
        <source>Compacting must wait until the present work has ended.</source>
        <translation>须等当前工作结束后才能压缩。</translation>
    </message>
    <message>
        <source>Compacting %1…</source>
        <translation>正在压缩 %1…</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::QuestionPanel</name>
    <message>
        <source>Question</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Same</source>
        <translation>同一人</translation>
    </message>
    <message>
        <source>Different</source>
        <translation>不同人</translation>
    </message>
    <message>
        <source>Unsure</source>
        <translation>不确定</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>跳过</translation>
    </message>
    <message>
        <source>Doubtful join</source>
        <translation>存疑的连接</translation>
    </message>
    <message>
        <source>Doubtful hand-over</source>
        <translation>存疑的交接</translation>
    </message>
    <message>
        <source>Doubtful cut</source>
        <translation>存疑的切分</translation>
    </message>
    <message>
        <source>Possible link</source>
        <translation>可能的关联</translation>
    </message>
    <message>
        <source>May have returned</source>
        <translation>可能已返回</translation>
    </message>
    <message>
        <source>Are A and B the same person?</source>
        <translation>A 和 B 是同一个人吗？</translation>
    </message>
    <message>
        <source>Both are person %1 now.</source>
        <translation>目前两者都是行人 %1。</translation>
    </message>
    <message>
        <source>They are persons %1 and %2 now.</source>
        <translation>目前分别是行人 %1 和 %2。</translation>
    </message>
    <message>
        <source>Fits badly</source>
        <translation>不太相符</translation>
    </message>
    <message>
        <source>May change person</source>
        <translation>可能换人</translation>
    </message>
    <message>
        <source>Vanishes in plain view</source>
        <translation>在画面中间消失</translation>
    </message>
    <message>
        <source>May be somebody else</source>
        <translation>可能是别人</translation>
    </message>
    <message>
        <source>%1. %2 %L3 s of footage depend on the answer. Questions left: %L4.</source>
        <translation>%1。%2 此回答关系到 %L3 秒的画面。剩余问题：%L4。</translation>
    </message>
    <message>
        <source>It is safe to stop: the next ten answers should change less than 1% of the result.</source>
        <translation>可以放心停止：接下来的十个回答预计只会改变不到 1% 的结果。</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::RectangleBar</name>
    <message>
        <source>Side A</source>
        <translation>边 A</translation>
    </message>
    <message>
        <source>Side B</source>
        <translation>边 B</translation>
    </message>
    <message>
        <source>Click the four corners of a rectangle on the ground, one after the other. The larger it is, the truer the metres.</source>
        <translation>依次点选地面上一个矩形的四个角。矩形越大，米数越准。</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Those corners do not go round a rectangle. Click them again, one after the other.</source>
        <translation>这些角没有围成矩形。请依次重新点选。</translation>
    </message>
    <message>
        <source>Type how long its sides A and B really are.</source>
        <translation>请输入边 A 和边 B 的实际长度。</translation>
    </message>
    <message>
        <source>Add Rectangle</source>
        <translation>添加矩形</translation>
    </message>
    <message>
        <source>Mark rectangle</source>
        <translation>标出矩形</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Report</name>
    <message>
        <source>Zones</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>Paths</source>
        <translation>路径</translation>
    </message>
    <message>
        <source>The picture of camera %1 is left out. %2</source>
        <translation>已略去摄像机 %1 的画面。%2</translation>
    </message>
    <message>
        <source>%1, in camera %2</source>
        <translation>%1，在摄像机 %2 中</translation>
    </message>
    <message>
        <source>Only this kind is counted: %1.</source>
        <translation>仅统计此类型：%1。</translation>
    </message>
    <message>
        <source>Only some chosen people are counted.</source>
        <translation>仅统计所选的部分人员。</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>计数</translation>
    </message>
    <message>
        <source>Counts by %1</source>
        <translation>每 %1 计数</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>准确度</translation>
    </message>
    <message>
        <source>Spans of the video were tallied by hand, and compared with the automatic count. The corrected total carries that difference over to all the recorded time. If the spans were drawn at random, its interval holds the true total 19 times in 20.</source>
        <translation>对视频的若干时段进行了人工计数，并与自动计数比较。校正后总数将这一差异推算到全部录制时间。若时段是随机抽取的，其置信区间在 20 次中有 19 次包含真实总数。</translation>
    </message>
    <message>
        <source>These counts were not audited, so their accuracy is not known: %1.</source>
        <translation>以下计数未经抽查，因此准确度未知：%1。</translation>
    </message>
    <message>
        <source>, </source>
        <translation>、</translation>
    </message>
    <message>
        <source>The counts include corrections from watching the video. Crossings rejected: %L1; added: %L2.</source>
        <translation>计数包含观看视频后所作的修正。排除的越线：%L1；添加的：%L2。</translation>
    </message>
    <message>
        <source>A visit that the recording cut off is not in the median.</source>
        <translation>被录像起止截断的到访不计入中位数。</translation>
    </message>
    <message>
        <source>The level of service is Fruin&apos;s, in the densest quarter of an hour: from A, for free movement, to F, for a crush.</source>
        <translation>服务水平采用 Fruin 标准，取最密集的一刻钟：从 A（自由行走）到 F（严重拥挤）。</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>详细信息</translation>
    </message>
    <message>
        <source>Appendix: how this result was made</source>
        <translation>附录：此结果的生成方式</translation>
    </message>
    <message>
        <source>People were found and followed in the video automatically. Somebody has crossed a line once they are clearly beyond it, so whoever waits on it counts once. Rates are of the recorded time alone. Positions filled in across gaps count like those that were seen. A calibration error is the typical distance of a point pair from where the others put it.</source>
        <translation>行人是在视频中自动检测和跟踪的。明显越过计数线才算越线，因此在线上等候的人只计一次。流率仅按录制时间计算。跨越间隙补全的位置与实际看到的位置同等计入。标定误差是某个点对与其余点对推算位置之间的典型距离。</translation>
    </message>
    <message>
        <source>Where it was counted</source>
        <translation>计数位置</translation>
    </message>
    <message>
        <source>Where people were</source>
        <translation>行人分布</translation>
    </message>
    <message>
        <source>Counts over time</source>
        <translation>计数随时间的变化</translation>
    </message>
    <message>
        <source>The table by %1 follows the pictures.</source>
        <translation>每 %1 的表格见图片之后。</translation>
    </message>
    <message>
        <source>An audit tallies everybody, so it does not give the accuracy of these counts.</source>
        <translation>抽查统计的是所有人，因此不能给出这些计数的准确度。</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::ResultsPage</name>
    <message>
        <source>No results yet</source>
        <translation>还没有结果</translation>
    </message>
    <message>
        <source>Add your cameras&apos; videos, calibrate them, and run.</source>
        <translation>添加各摄像机的视频，完成标定，然后运行。</translation>
    </message>
    <message>
        <source>Save: %1</source>
        <translation>保存：%1</translation>
    </message>
    <message>
        <source>Table (CSV)…</source>
        <translation>表格（CSV）…</translation>
    </message>
    <message>
        <source>Picture (PNG)…</source>
        <translation>图片（PNG）…</translation>
    </message>
    <message>
        <source>Drawing (PDF)…</source>
        <translation>矢量图（PDF）…</translation>
    </message>
    <message>
        <source>Click the zone&apos;s corners, then press Enter or click the first corner again.</source>
        <translation>依次点击区域的顶点，然后按回车键或再次点击第一个顶点。</translation>
    </message>
    <message>
        <source>The project has changed since this result.</source>
        <translation>得到此结果后，项目已有更改。</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>Draw a line to count who crosses it, or a zone to see who stays there.</source>
        <translation>绘制一条线以统计越线人数，或绘制一个区域以查看谁在其中停留。</translation>
    </message>
    <message>
        <source>Run on All</source>
        <translation>在全部录像上运行</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>图表</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>场地</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>计数线</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>Crowding</source>
        <translation>拥挤程度</translation>
    </message>
    <message>
        <source>Person %1 never moves, and may be a dummy or a poster. It is counted.</source>
        <translation>人员 %1 从不移动，可能是假人或海报。目前仍被计数。</translation>
    </message>
    <message>
        <source>Mask and Run</source>
        <translation>遮罩并运行</translation>
    </message>
    <message>
        <source>The project has changed since this result. Run it, then export.</source>
        <translation>得到此结果后，项目已有更改。请先运行，再导出。</translation>
    </message>
    <message>
        <source>Click the line&apos;s two ends, on the ground where people&apos;s feet pass.</source>
        <translation>在行人双脚经过的地面上点击计数线的两端。</translation>
    </message>
    <message>
        <source>The line has moved too far for its tallies and corrected crossings, so they are dropped.</source>
        <translation>计数线移动得太远，其人工计数和已修正的越线已被丢弃。</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::ReviewModel</name>
    <message>
        <source>Tracklet %1</source>
        <translation>轨迹片段 %1</translation>
    </message>
    <message>
        <source>Track %1</source>
        <translation>轨迹 %1</translation>
    </message>
    <message>
        <source>Person %1</source>
        <translation>行人 %1</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1，%2</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::ReviewPage</name>
    <message>
        <source>Nothing to review yet</source>
        <translation>还没有可审核的内容</translation>
    </message>
    <message>
        <source>Add your cameras&apos; videos, calibrate them, and run.</source>
        <translation>添加各摄像机的视频，完成标定，然后运行。</translation>
    </message>
    <message>
        <source>Tracklets</source>
        <translation>轨迹片段</translation>
    </message>
    <message>
        <source>Re-connected</source>
        <translation>已重连</translation>
    </message>
    <message>
        <source>Linked</source>
        <translation>已关联</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>阶段</translation>
    </message>
    <message>
        <source>Shows the result as it stood after this stage</source>
        <translation>显示此阶段之后的结果</translation>
    </message>
    <message>
        <source>People</source>
        <translation>行人</translation>
    </message>
    <message>
        <source>Nobody has been tracked yet. You can watch the footage meanwhile.</source>
        <translation>尚未跟踪任何人。您可以先观看录像。</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>The project has changed since this result. Running again redoes only what the changes touch.</source>
        <translation>得到此结果后，项目已有更改。再次运行只会重做受更改影响的部分。</translation>
    </message>
    <message>
        <source>Answer Questions (%L1)</source>
        <translation>回答问题（%L1）</translation>
    </message>
    <message>
        <source>No Questions</source>
        <translation>没有问题</translation>
    </message>
    <message>
        <source>Cut</source>
        <comment>the stage after cutting</comment>
        <translation>已切分</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>图层</translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation>轨迹</translation>
    </message>
    <message>
        <source>%1 (%L2)</source>
        <translation>%1（%L2）</translation>
    </message>
    <message>
        <source>Run on All</source>
        <translation>在全部录像上运行</translation>
    </message>
    <message>
        <source>Show Where</source>
        <translation>显示位置</translation>
    </message>
    <message>
        <source>Nobody was found.</source>
        <translation>没有找到任何人。</translation>
    </message>
    <message>
        <source>Nobody was found, though things move. The detector does not know people from straight above until it is taught, on the Teach page.</source>
        <translation>虽然有物体移动，但未找到任何人。须先在“示教”页面示教，检测器才能识别从正上方拍摄的人。</translation>
    </message>
    <message>
        <source>Looking…</source>
        <translation>正在查找…</translation>
    </message>
    <message>
        <source>For counts</source>
        <translation>仅限计数</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::RouteGraph</name>
    <message>
        <source>Cameras and routes</source>
        <translation>摄像机与路线</translation>
    </message>
    <message>
        <source>Each arrow tells how often somebody went that way unseen, and how long it usually took. With pairs, the floor is shown here.</source>
        <translation>每个箭头表示有人在视野外走过该路线的次数及通常用时。有点对时，此处显示地面。</translation>
    </message>
    <message>
        <source>%L1× %L2 s</source>
        <translation>%L1 次 %L2 秒</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::ScoreBar</name>
    <message>
        <source>In each camera</source>
        <translation>各摄像机内</translation>
    </message>
    <message>
        <source>Across cameras</source>
        <translation>跨摄像机</translation>
    </message>
    <message>
        <source>On the floor</source>
        <translation>地面上</translation>
    </message>
    <message>
        <source>%1: IDF1 %L2, HOTA %L3, MOTA %L4, switches %L5.</source>
        <translation>%1：IDF1 %L2，HOTA %L3，MOTA %L4，身份切换 %L5。</translation>
    </message>
    <message>
        <source>The labels hold nobody.</source>
        <translation>标注中没有任何人。</translation>
    </message>
    <message>
        <source>Close Labels</source>
        <translation>关闭标注</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::SettingsDialog</name>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Detection</source>
        <translation>检测</translation>
    </message>
    <message>
        <source>Appearance</source>
        <translation>外观</translation>
    </message>
    <message>
        <source>Projection</source>
        <translation>投影</translation>
    </message>
    <message>
        <source>Tracklets</source>
        <translation>轨迹片段</translation>
    </message>
    <message>
        <source>Re-connection</source>
        <translation>重连</translation>
    </message>
    <message>
        <source>Linking</source>
        <translation>关联</translation>
    </message>
    <message>
        <source>Filling</source>
        <translation>填补</translation>
    </message>
    <message>
        <source>People</source>
        <translation>行人</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>阶段</translation>
    </message>
    <message>
        <source>%1, by default %2</source>
        <translation>%1，默认为 %2</translation>
    </message>
    <message>
        <source>File of %1</source>
        <translation>%1 的文件</translation>
    </message>
    <message>
        <source>The built-in model</source>
        <translation>内置模型</translation>
    </message>
    <message>
        <source>Reading it…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>This model fits.</source>
        <translation>此模型可用。</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>Choose a Model</source>
        <translation>选择模型</translation>
    </message>
    <message>
        <source>Models and descriptors (%1)</source>
        <translation>模型和描述文件 (%1)</translation>
    </message>
    <message>
        <source>Cutting</source>
        <translation>切分</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::SpanDialog</name>
    <message>
        <source>Run on a Span</source>
        <translation>在一个时段上运行</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>From</source>
        <translation>从</translation>
    </message>
    <message>
        <source>To</source>
        <translation>到</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>Try the settings on part of the recording. Its result replaces the present one, and the full run reuses its work.</source>
        <translation>先在部分录像上试用这些设置。其结果会替换当前结果，完整运行时会复用这部分工作。</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::StageFilm</name>
    <message>
        <source>Tracklet</source>
        <translation>轨迹片段</translation>
    </message>
    <message>
        <source>The tracker follows one box from frame to frame. It may slip from one person to another.</source>
        <translation>跟踪器逐帧跟随一个框，可能从一个人滑到另一个人。</translation>
    </message>
    <message>
        <source>Cleave</source>
        <translation>切分</translation>
    </message>
    <message>
        <source>This tracklet shows one person throughout, and is not cut.</source>
        <translation>此轨迹片段始终是同一个人，无需切分。</translation>
    </message>
    <message>
        <source>Re-connect</source>
        <translation>重连</translation>
    </message>
    <message>
        <source>There is no other piece in this camera to join it to.</source>
        <translation>此摄像机中没有可与之相连的其他片段。</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>关联</translation>
    </message>
    <message>
        <source>No other camera sees this person.</source>
        <translation>没有其他摄像机看到此人。</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::StartScreen</name>
    <message>
        <source>Recent projects</source>
        <translation>最近的项目</translation>
    </message>
    <message>
        <source>Floortrace</source>
        <translation>Floortrace</translation>
    </message>
    <message>
        <source>From several cameras to one trajectory per person, in metres.</source>
        <translation>从多台摄像机得到每人一条以米为单位的轨迹。</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>新建项目</translation>
    </message>
    <message>
        <source>Add videos, click a dozen points for each, and run.</source>
        <translation>添加视频，各点击十来个点，然后运行。</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>打开项目</translation>
    </message>
    <message>
        <source>Carry on where you left off.</source>
        <translation>从上次停下的地方继续。</translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation>试用演示</translation>
    </message>
    <message>
        <source>Three cameras over a campus crossing, ready to run.</source>
        <translation>校园路口上方的三台摄像机，可直接运行。</translation>
    </message>
    <message>
        <source>Or drop videos on this window. Footage never leaves this computer.</source>
        <translation>也可将视频拖放到此窗口。录像绝不会离开这台计算机。</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::TeachPage</name>
    <message>
        <source>Everybody Is Marked</source>
        <translation>所有人都已标注</translation>
    </message>
    <message>
        <source>Drop Frame</source>
        <translation>舍弃此帧</translation>
    </message>
    <message>
        <source>More Frames</source>
        <translation>更多帧</translation>
    </message>
    <message>
        <source>Nothing to teach yet</source>
        <translation>还没有可示教的内容</translation>
    </message>
    <message>
        <source>Add a camera&apos;s video first.</source>
        <translation>请先添加摄像机的视频。</translation>
    </message>
    <message>
        <source>Camera to teach</source>
        <translation>要示教的摄像机</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>回车</translation>
    </message>
    <message>
        <source>Drag: add a box. Right-click: add one of the usual size. Drag a corner: fit it. Click: remove it. Enter: everybody is marked.</source>
        <translation>拖动：添加框。右键：添加常规大小的框。拖动角：调整。单击：移除。回车：所有人都已标注。</translation>
    </message>
    <message>
        <source>Frames to mark</source>
        <translation>待标注的帧</translation>
    </message>
    <message>
        <source>Finds the frames in which the detector is least sure.</source>
        <translation>查找检测器最没把握的帧。</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>帧</translation>
    </message>
    <message>
        <source>Frame %1, people: %L2</source>
        <translation>第 %1 帧，人数：%L2</translation>
    </message>
    <message>
        <source>Frame %1, so far: %L2</source>
        <translation>第 %1 帧，已标：%L2</translation>
    </message>
    <message>
        <source>Frame %L1 of %L2</source>
        <translation>第 %L1 帧，共 %L2 帧</translation>
    </message>
    <message>
        <source>It is learning. You can go on marking meanwhile.</source>
        <translation>正在学习。您可以继续标注。</translation>
    </message>
    <message>
        <source>Looking for the frames that would teach most…</source>
        <translation>正在查找最有助于学习的帧…</translation>
    </message>
    <message>
        <source>Press More Frames to begin.</source>
        <translation>点击“更多帧”开始。</translation>
    </message>
    <message>
        <source>The camera is taught. If it still misses people, mark more frames and train again.</source>
        <translation>摄像机已示教。如果仍有漏检，请多标注几帧并再次训练。</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>That is enough to train on.</source>
        <translation>这些已足够用于训练。</translation>
    </message>
    <message>
        <source>Train Now</source>
        <translation>立即训练</translation>
    </message>
    <message>
        <source>Box everybody in the frame, whole, and remove the boxes that are on nobody. Leave out reflections and shadows. Then press Enter.</source>
        <translation>请完整框出画面中的每个人，并移除没有人的框。不要标注倒影和阴影。然后按回车。</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::TimeCharts</name>
    <message>
        <source>Time (s)</source>
        <translation>时间（秒）</translation>
    </message>
    <message>
        <source>Time of day (UTC)</source>
        <translation>时刻（UTC）</translation>
    </message>
    <message>
        <source>Time of day</source>
        <translation>时刻</translation>
    </message>
    <message>
        <source>Time (min)</source>
        <translation>时间（分）</translation>
    </message>
    <message>
        <source>People in %1</source>
        <translation>每 %1 人数</translation>
    </message>
    <message>
        <source>Visits in %1</source>
        <translation>每 %1 到访</translation>
    </message>
    <message>
        <source>Crossings so far</source>
        <translation>累计穿越次数</translation>
    </message>
    <message>
        <source>People</source>
        <translation>人数</translation>
    </message>
    <message>
        <source>Voronoi (1/m²)</source>
        <translation>Voronoi（1/m²）</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>People an hour, by %1</source>
        <translation>每小时人数，按 %1 平均</translation>
    </message>
    <message>
        <source>Visits to the site</source>
        <translation>到访场地次数</translation>
    </message>
    <message>
        <source>Hour of the day</source>
        <translation>一天中的小时</translation>
    </message>
    <message>
        <source>People an hour</source>
        <translation>每小时人数</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::TimeOfDayFields</name>
    <message>
        <source>Local time</source>
        <translation>当地时间</translation>
    </message>
    <message>
        <source>Such as %1</source>
        <translation>如 %1</translation>
    </message>
    <message>
        <source>The local time of the frame that is shown. It sets that of all cameras. Leave it empty to go by their files.</source>
        <translation>所示帧的当地时间。它决定所有摄像机的时刻。留空则以其文件为准。</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>时区</translation>
    </message>
    <message>
        <source>How far local time is ahead of UTC</source>
        <translation>当地时间比 UTC 早多少</translation>
    </message>
    <message>
        <source>Set time of day</source>
        <translation>设置时刻</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::TimeStrip</name>
    <message>
        <source>Time strip</source>
        <translation>时间条</translation>
    </message>
    <message>
        <source>Drag to choose a span of time, and with Shift to choose people.
Double-click for all the time. Left and Right move the span; Plus and Minus change its length.</source>
        <translation>拖动以选择时间段，按住 Shift 拖动以选择人员。
双击选择全部时间。左右键移动时间段；加减键改变其长度。</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Timeline</name>
    <message>
        <source>Timeline</source>
        <translation>时间轴</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>错误</translation>
    </message>
    <message>
        <source>Tracklet in %1</source>
        <translation>%1 中的轨迹片段</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::ToolBar</name>
    <message>
        <source>Tools</source>
        <translation>工具</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>质量</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>Change method</source>
        <translation>更改方法</translation>
    </message>
    <message>
        <source>Change quality</source>
        <translation>更改质量</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::TrainingPanel</name>
    <message>
        <source>the GPU (CUDA)</source>
        <translation>GPU（CUDA）</translation>
    </message>
    <message>
        <source>the CPU</source>
        <translation>CPU</translation>
    </message>
    <message>
        <source>Training loss</source>
        <translation>训练损失</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>训练</translation>
    </message>
    <message>
        <source>Training status</source>
        <translation>训练状态</translation>
    </message>
    <message>
        <source>Projection network</source>
        <translation>投影网络</translation>
    </message>
    <message>
        <source>Press Train to watch the network
learn this camera&apos;s projection.</source>
        <translation>点击“训练”，观看网络
学习此摄像机的投影。</translation>
    </message>
    <message>
        <source>There is nothing to learn
until four pairs are placed.</source>
        <translation>放置四个点对之前，
没有可学习的内容。</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>正在启动…</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>步数</translation>
    </message>
    <message>
        <source>Loss (m)</source>
        <translation>损失（米）</translation>
    </message>
    <message>
        <source>Training on %1…</source>
        <translation>正在 %1 上训练…</translation>
    </message>
    <message>
        <source>The settings ask for a projection
that needs no training.</source>
        <translation>设置要求的投影
无需训练。</translation>
    </message>
    <message>
        <source>Trained on %1.</source>
        <translation>已在%1上训练。</translation>
    </message>
    <message>
        <source>It moves positions by up to %L1 m: nearer where orange, further where blue. A pair that is left out is %L2 m off, against %L3 m on a plane.</source>
        <translation>位置最多移动 %L1 m：橙色处更近，蓝色处更远。留出的点对偏差 %L2 m，按平面则为 %L3 m。</translation>
    </message>
    <message>
        <source>Mean error at the pairs: %L1 m.</source>
        <translation>点对处的平均误差：%L1 m。</translation>
    </message>
    <message>
        <source>The pairs show no uneven ground, so the plane is used as it is.</source>
        <translation>点对未显示地面起伏，因此直接使用平面。</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Transport</name>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>%1 / %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Playing speed</source>
        <translation>播放速度</translation>
    </message>
    <message>
        <source>%L1×</source>
        <translation>%L1×</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>切分</translation>
    </message>
    <message>
        <source>Re-connection</source>
        <translation>重连</translation>
    </message>
    <message>
        <source>Across cameras</source>
        <translation>跨摄像机</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>帧</translation>
    </message>
    <message>
        <source>Frame %1</source>
        <translation>第 %1 帧</translation>
    </message>
    <message>
        <source>Time of day</source>
        <translation>时刻</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::UpkeepDialogs</name>
    <message>
        <source>Check Project</source>
        <translation>检查项目</translation>
    </message>
    <message>
        <source>The project is sound.</source>
        <translation>项目完好。</translation>
    </message>
    <message>
        <source>The project&apos;s file is damaged. Save As makes a sound copy, with your own work as the window has it.</source>
        <translation>项目文件已损坏。“另存为”会生成完好的副本，其中您自己的工作与窗口中的一致。</translation>
    </message>
    <message>
        <source>The project is damaged. A rescued copy has all but what is lost, and this file is left as it is.</source>
        <translation>项目已损坏。挽救出的副本包含除已丢失内容外的一切，此文件保持不变。</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>另存为…</translation>
    </message>
    <message>
        <source>Rescue…</source>
        <translation>挽救…</translation>
    </message>
    <message>
        <source>Rescue</source>
        <translation>挽救</translation>
    </message>
    <message>
        <source>This is the rescued copy. Look over what was suspect in the original:</source>
        <translation>这是挽救出的副本。请核对原文件中的可疑内容：</translation>
    </message>
    <message>
        <source>Forget Looks</source>
        <translation>忘记外观</translation>
    </message>
    <message>
        <source>Remove all that describes how people look? It cannot be undone.</source>
        <translation>要删除所有描述人员外观的数据吗？此操作无法撤销。</translation>
    </message>
    <message>
        <source>Compact Project</source>
        <translation>压缩项目</translation>
    </message>
    <message>
        <source>The project is compacted. Edits from before can no longer be undone.</source>
        <translation>项目已压缩。之前的编辑无法再撤销。</translation>
    </message>
    <message>
        <source>Compact the project, and clear the undo history?</source>
        <translation>压缩项目并清空撤销历史吗？</translation>
    </message>
    <message>
        <source>Your edits stay, but Undo and Redo will no longer reach them.</source>
        <translation>您的编辑会保留，但无法再撤销或重做。</translation>
    </message>
    <message>
        <source>The people, their paths and your corrections stay. Questions and edits can no longer go by looks. A new run takes them from the footage again; given embeddings come back only if their camera is added again. The copies that Floortrace has kept beside the project are cleared too.</source>
        <translation>人员、其路径和您的修正会保留。提问和编辑将无法再依据外观。重新运行会从录像中再次提取外观；给定的特征向量只有在重新添加其摄像机后才会恢复。Floortrace 在项目旁保留的副本也会一并清除。</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::WarningButton</name>
    <message>
        <source>Warnings (%L1)</source>
        <translation>警告（%L1）</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::WarningList</name>
    <message>
        <source>That rate is now set. Run again.</source>
        <translation>已设为该帧率。请重新运行。</translation>
    </message>
    <message>
        <source>Use %L1 Frames/s</source>
        <translation>使用 %L1 帧/秒</translation>
    </message>
    <message>
        <source>Set frame rate</source>
        <translation>设置帧率</translation>
    </message>
    <message>
        <source>Do Without It</source>
        <translation>不使用它</translation>
    </message>
    <message>
        <source>Withdraw warning</source>
        <translation>撤销警告</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>These are reasons to doubt the result. The report lists them too.</source>
        <translation>以下是结果可能有误的原因。报告中也会列出。</translation>
    </message>
    <message>
        <source>The report lists the other %L1.</source>
        <translation>其余 %L1 条见报告。</translation>
    </message>
    <message>
        <source>Align Cameras</source>
        <translation>对齐摄像机</translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation>标定</translation>
    </message>
    <message>
        <source>Mask It</source>
        <translation>添加遮罩</translation>
    </message>
    <message>
        <source>That has been seen to. Run again.</source>
        <translation>已处理。请重新运行。</translation>
    </message>
    <message>
        <source>Teach</source>
        <translation>示教</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Workbench</name>
    <message>
        <source>Change settings</source>
        <translation>更改设置</translation>
    </message>
    <message>
        <source>Add Videos</source>
        <translation>添加视频</translation>
    </message>
    <message>
        <source>Videos (%1);;All files (*)</source>
        <translation>视频 (%1);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Add an Image, Camera or Scene Folder</source>
        <translation>添加图片、摄像机或场景文件夹</translation>
    </message>
    <message>
        <source>Load a Plan</source>
        <translation>加载平面图</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Which camera is this file for?</source>
        <translation>此文件属于哪台摄像机？</translation>
    </message>
    <message>
        <source>Import Tracks</source>
        <translation>导入轨迹</translation>
    </message>
    <message>
        <source>Import Labels</source>
        <translation>导入标注</translation>
    </message>
    <message>
        <source>Import Lines and Zones</source>
        <translation>导入计数线和区域</translation>
    </message>
    <message>
        <source>Tables (%1);;All files (*)</source>
        <translation>表格 (%1);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Remove imported tracks</source>
        <translation>移除导入的轨迹</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>撤销：%1</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>重做：%1</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>Tables and CVAT files (%1);;All files (*)</source>
        <translation>表格和 CVAT 文件 (%1);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Pictures and drawings (%1)</source>
        <translation>图片和图纸 (%1)</translation>
    </message>
    <message>
        <source>Align Cameras</source>
        <translation>对齐摄像机</translation>
    </message>
    <message>
        <source>The cameras are aligned. Undo takes all of it back.</source>
        <translation>摄像机已对齐。“撤销”可全部还原。</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>没有任何更改。</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>Import Marks</source>
        <translation>导入标注</translation>
    </message>
    <message>
        <source>Import a Taught Camera</source>
        <translation>导入已示教的摄像机</translation>
    </message>
    <message>
        <source>Taught cameras (%1);;All files (*)</source>
        <translation>已示教的摄像机 (%1);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Import Tallies</source>
        <translation>导入人工计数</translation>
    </message>
    <message>
        <source>The project has changed since this result. Run it, then compare.</source>
        <translation>得到此结果后，项目已有更改。请先运行，再对比。</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Worklists</name>
    <message>
        <source>Questions</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Corrections</source>
        <translation>修正</translation>
    </message>
    <message>
        <source>Questions and corrections</source>
        <translation>问题和修正</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>撤回</translation>
    </message>
    <message>
        <source>Takes the selected correction back, and leaves the others (Del)</source>
        <translation>撤回所选修正，其余保持不变（Del）</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>错误</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>A camera that has been removed</source>
        <translation>已移除的摄像机</translation>
    </message>
    <message>
        <source>Is this anybody?</source>
        <translation>这是人吗？</translation>
    </message>
    <message>
        <source>Named %1</source>
        <translation>命名为 %1</translation>
    </message>
    <message>
        <source>Same person</source>
        <translation>同一人</translation>
    </message>
    <message>
        <source>Different people</source>
        <translation>不同的人</translation>
    </message>
    <message>
        <source>Unsure</source>
        <translation>不确定</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>拆分</translation>
    </message>
    <message>
        <source>Merged</source>
        <translation>已合并</translation>
    </message>
    <message>
        <source>Swapped</source>
        <translation>已互换</translation>
    </message>
    <message>
        <source>Cut undone</source>
        <translation>已撤销切分</translation>
    </message>
    <message>
        <source>Link undone</source>
        <translation>已撤销关联</translation>
    </message>
    <message>
        <source>Cut moved</source>
        <translation>已移动切分</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>已移除</translation>
    </message>
    <message>
        <source>Box drawn</source>
        <translation>已绘制框</translation>
    </message>
    <message>
        <source>Checked</source>
        <translation>已核对</translation>
    </message>
    <message>
        <source>Matches no box now</source>
        <translation>现已不匹配任何框</translation>
    </message>
    <message>
        <source>Contradicts an earlier one</source>
        <translation>与先前的一项矛盾</translation>
    </message>
    <message>
        <source>Corrections (%L1)</source>
        <translation>修正（%L1）</translation>
    </message>
    <message>
        <source>Persons %1 and %2</source>
        <translation>行人 %1 和 %2</translation>
    </message>
    <message>
        <source>Appears in plain view</source>
        <translation>在画面中间出现</translation>
    </message>
    <message>
        <source>Vanishes in plain view</source>
        <translation>在画面中间消失</translation>
    </message>
    <message>
        <source>Stretch moved</source>
        <translation>已移动一段</translation>
    </message>
    <message>
        <source>%1 (person %2)</source>
        <translation>%1（行人 %2）</translation>
    </message>
    <message>
        <source>Tagged %1</source>
        <translation>标为%1</translation>
    </message>
    <message>
        <source>Rejected at %1: %2</source>
        <translation>在 %1 处排除：%2</translation>
    </message>
    <message>
        <source>Added at %1: %2</source>
        <translation>在 %1 处添加：%2</translation>
    </message>
    <message>
        <source>Withdraw a correction</source>
        <translation>撤回修正</translation>
    </message>
</context>
</TS>
