// Streamlit sends this again with every change of data, so it is all that stays outside the loader.

export default function (component) {
  (window.edgecoverMounts ??= []).push(component);
}
