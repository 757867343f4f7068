// The reader's language, and the refusal of a browser that cannot run hublock. Even the oldest can read this file.
"use strict";

var BUILD = JSON.parse(document.getElementById("build").textContent);
var understood = false; // the other script has been read, and has taken over

// The tag of the language that the application will choose for this address.
function languageFor(address) {
  var asked = /[?&]lang=([\w-]+)/.exec(address);
  var wanted = (asked ? [asked[1]] : []).concat(navigator.languages || navigator.language || []);
  for (var place = 0; place < wanted.length; place++) {
    var parts = wanted[place].toLowerCase().split(/[-_]/);
    var found = tagLike(parts.slice(0, 2).join("-")) || tagLike(parts[0]);
    if (found) return found;
  }
  return "en";
}

function tagLike(wanted) {
  return Object.keys(BUILD.words).filter(function (tag) { return tag.toLowerCase() === wanted; })[0];
}

// Puts one message in place of the whole page, and gives its paragraph.
function refuse(name) {
  var stage = document.getElementById("stage");
  var message = document.createElement("p");
  document.documentElement.lang = languageFor(location.hash);
  message.className = "banner fail";
  message.setAttribute("role", "alert");
  message.textContent = BUILD.words[document.documentElement.lang][name];
  stage.className = "refusal";
  stage.textContent = "";
  return stage.appendChild(message);
}

document.addEventListener("DOMContentLoaded", function () {
  if (!understood) refuse("unfit");
});
