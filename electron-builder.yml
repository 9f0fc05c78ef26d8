appId: app.bindscope.desktop
productName: Bindscope
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
icon: packaging/icon.png
directories:
  output: release
  buildResources: packaging
publish: null

# Every library is inside the bundles, so there is no node_modules to pack or to rebuild.
npmRebuild: false
files:
  - dist/desktop.cjs
  - dist/preload.cjs
  - dist/analysis.cjs
  - dist/summarise.cjs
  - dist/summarise-work.cjs
  - dist/icon.png
  - dist/THIRD-PARTY-LICENSES.txt
  - dist/window/**
  - sample/**
  - schemas/**
  - scripts/**
  - LICENSE
# Threads start from real files, and the user's editor and PowerShell can't look into an archive.
asarUnpack:
  - dist/analysis.cjs
  - dist/summarise.cjs
  - dist/summarise-work.cjs
  - dist/icon.png
  - sample/**
  - schemas/**
  - scripts/**

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # It needs a signed app and the macOS Keychain, and there are no cookies.
  enableCookieEncryption: false
  # Flipping a fuse breaks the signature, without which Apple silicon refuses to run the app.
  resetAdHocDarwinSignature: true

win:
  target: [nsis, portable]
nsis:
  artifactName: ${productName}-${version}-setup.${ext}
  oneClick: false
  allowToChangeInstallationDirectory: true
portable:
  artifactName: ${productName}-${version}-portable.${ext}

mac:
  category: public.app-category.developer-tools
  target:
    - target: dmg
      arch: [arm64, x64]
  # Lets a folder be dropped on the icon in the Dock.
  extendInfo:
    CFBundleDocumentTypes:
      - CFBundleTypeName: Folder
        CFBundleTypeRole: Viewer
        LSHandlerRank: Alternate
        LSItemContentTypes: [public.folder]

linux:
  category: Development
  synopsis: Static analyser and workbench for PowerShell
  target: [AppImage, tar.gz]
