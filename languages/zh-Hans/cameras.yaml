# Model-written; no native speaker has checked it.
"the camera's picture": "相机的图像"
"exposure": "曝光"
"gain": "增益"
"focus": "对焦"
"white balance": "白平衡"
