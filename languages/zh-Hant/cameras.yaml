# Model-written; no native speaker has checked it.
"the camera's picture": "相機的影像"
"exposure": "曝光"
"gain": "增益"
"focus": "對焦"
"white balance": "白平衡"
