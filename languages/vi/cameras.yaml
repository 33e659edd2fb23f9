# Model-written; no native speaker has checked it.
"the camera's picture": "ảnh của camera"
"exposure": "độ phơi sáng"
"gain": "độ khuếch đại"
"focus": "lấy nét"
"white balance": "cân bằng trắng"
